// The API. In production it serves the built pages too.
import { serve } from '@hono/node-server';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { getCookie, setCookie } from 'hono/cookie';

const PASSWORD = 'correct horse';
const ticketsBySession = new Map();
const app = new Hono();

app.post('/api/session', async (context) => {
  const { password } = await context.req.json();
  if (password !== PASSWORD) return context.body(null, 401);
  const session = crypto.randomUUID();
  ticketsBySession.set(session, []);
  setCookie(context, 'session', session, { httpOnly: true, sameSite: 'Lax' });
  return context.body(null, 204);
});

app.on(['GET', 'POST'], '/api/tickets', async (context) => {
  const tickets = ticketsBySession.get(getCookie(context, 'session'));
  if (!tickets) return context.body(null, 401);
  if (context.req.method === 'POST') tickets.push(await context.req.json());
  return context.json(tickets);
});

if (process.env.NODE_ENV === 'production') app.use(serveStatic({ root: 'dist' }));

serve({ fetch: app.fetch, hostname: '127.0.0.1', port: Number(process.env.PORT ?? 3000) });
