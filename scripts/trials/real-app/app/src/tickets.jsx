import { Alert, Button, List, ListItem, Snackbar } from '@mui/material';
import { useState } from 'react';
import { post } from './post.js';
import { TicketDialog } from './ticket-dialog.jsx';

const summaryOf = ({ title, priority, team, due, notify }) =>
  `${title}: ${priority}, ${team}, due ${due}${notify ? ', with email' : ''}`;

export function Tickets({ initial }) {
  const [tickets, setTickets] = useState(initial);
  const [isWriting, setWriting] = useState(false);
  const [toast, setToast] = useState('');

  async function save(ticket) {
    const response = await post('/api/tickets', ticket);
    setTickets(await response.json());
    setWriting(false);
    setToast(`Saved ${ticket.title}`);
  }

  return (
    <>
      <Button data-testid="newTicket" variant="contained" onClick={() => setWriting(true)}>
        New ticket
      </Button>
      <List data-testid="tickets">
        {tickets.map((ticket, index) => (
          <ListItem key={index}>{summaryOf(ticket)}</ListItem>
        ))}
      </List>
      <TicketDialog open={isWriting} onSave={save} onClose={() => setWriting(false)} />
      <Snackbar data-testid="toast" open={!!toast} autoHideDuration={6000} onClose={() => setToast('')}>
        <Alert severity="success">{toast}</Alert>
      </Snackbar>
    </>
  );
}
