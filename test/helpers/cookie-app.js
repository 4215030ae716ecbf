const { createServer } = require('node:http');
const { html } = require('./servers');

/** Sets the cookies in `set`, and then redirects to `to` or shows the cookies that it got. */
function cookieApp(request, response) {
  const { searchParams } = new URL(request.url, 'http://localhost');
  const headers = { 'set-cookie': searchParams.getAll('set') };
  if (searchParams.has('to')) return response.writeHead(303, { ...headers, location: searchParams.get('to') }).end();
  html(response, `<p data-testid="cookies">[${request.headers.cookie ?? ''}]</p>`, headers);
}

const setting = (cookie, to) => `/?${new URLSearchParams({ set: cookie, ...(to && { to }) })}`;
const cookiesIn = async (answer) => /\[(.*)\]/.exec(await (await answer).text())[1];

if (require.main === module) createServer(cookieApp).listen(process.env.PORT, '127.0.0.1');

module.exports = { cookieApp, cookiesIn, setting };
