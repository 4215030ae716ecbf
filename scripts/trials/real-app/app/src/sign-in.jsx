import { Alert, Button, Stack, TextField } from '@mui/material';
import { useState } from 'react';
import { post } from './post.js';

export function SignIn({ onSignedIn }) {
  const [isRefused, setRefused] = useState(false);

  async function submit(event) {
    event.preventDefault();
    const response = await post('/api/session', Object.fromEntries(new FormData(event.target)));
    if (response.ok) onSignedIn();
    else setRefused(true);
  }

  return (
    <Stack component="form" spacing={2} onSubmit={submit}>
      <TextField data-testid="email" label="Email" name="email" type="email" required />
      <TextField data-testid="password" label="Password" name="password" type="password" required />
      <Button data-testid="signIn" type="submit" variant="contained">
        Sign in
      </Button>
      {isRefused && <Alert severity="error">Wrong password</Alert>}
    </Stack>
  );
}
