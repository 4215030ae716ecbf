import {
  Autocomplete,
  Button,
  Checkbox,
  Dialog,
  DialogActions,
  DialogContent,
  DialogTitle,
  FormControlLabel,
  MenuItem,
  Stack,
  TextField,
} from '@mui/material';
import { useState } from 'react';

export function TicketDialog({ open, onSave, onClose }) {
  const [ticket, setTicket] = useState({ title: '', priority: 'Low', team: null, due: '', notify: false });
  const change = (part) => setTicket((before) => ({ ...before, ...part }));
  const bound = (key) => ({ value: ticket[key], onChange: (event) => change({ [key]: event.target.value }) });

  return (
    <Dialog open={open} onClose={onClose} fullWidth>
      <DialogTitle>New ticket</DialogTitle>
      <DialogContent>
        <Stack spacing={2} sx={{ pt: 1 }}>
          <TextField data-testid="title" label="Title" {...bound('title')} />
          <TextField data-testid="priority" label="Priority" select {...bound('priority')}>
            <MenuItem value="Low">Low</MenuItem>
            <MenuItem value="High">High</MenuItem>
          </TextField>
          <Autocomplete
            data-testid="team"
            options={['Billing', 'Platform']}
            value={ticket.team}
            onChange={(_event, team) => change({ team })}
            renderInput={(parts) => <TextField {...parts} label="Team" />}
          />
          <TextField data-testid="due" type="date" {...bound('due')} />
          <FormControlLabel
            label="Email me"
            control={
              <Checkbox
                data-testid="emailMe"
                checked={ticket.notify}
                onChange={(_event, notify) => change({ notify })}
              />
            }
          />
        </Stack>
      </DialogContent>
      <DialogActions>
        <Button data-testid="save" disabled={!ticket.title} onClick={() => onSave(ticket)}>
          Save
        </Button>
      </DialogActions>
    </Dialog>
  );
}
