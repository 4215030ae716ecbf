import { Container, CssBaseline } from '@mui/material';
import { StrictMode, useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { SignIn } from './sign-in.jsx';
import { Tickets } from './tickets.jsx';

function App() {
  const [page, setPage] = useState(null);

  async function load() {
    const response = await fetch('/api/tickets');
    setPage(response.ok ? <Tickets initial={await response.json()} /> : <SignIn onSignedIn={load} />);
  }
  useEffect(() => void load(), []);

  return (
    <Container maxWidth="sm" sx={{ py: 4 }}>
      <CssBaseline />
      {page}
    </Container>
  );
}

createRoot(document.getElementById('root')).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
