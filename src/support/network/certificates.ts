import { createHash, X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { isIP } from 'node:net';
import { connect } from 'node:tls';

const UNKNOWN_ISSUER =
  /self.signed certificate|unable to (get (local )?issuer|verify the first)|ERR_CERT_AUTHORITY_INVALID|insecure certificate/i;

export function withCertificateHint(cause: string): string {
  if (!UNKNOWN_ISSUER.test(cause)) return cause;
  return `${cause}. For a private certificate, set NODE_EXTRA_CA_CERTS to the PEM file of its authority`;
}

/**
 * Browsers do not read NODE_EXTRA_CA_CERTS. So Node checks the server's certificate, with its name and dates, and the
 * browser is told to accept that one key. Gives the key's hash, or nothing if Node does not trust it either.
 */
export async function verifiedKeyOf(url: string | undefined, timeout: number): Promise<string | undefined> {
  if (!process.env.NODE_EXTRA_CA_CERTS || !url?.startsWith('https:')) return undefined;
  const { hostname, port } = new URL(url);
  const host = hostname.replace(/^\[|\]$/g, '');
  const servername = isIP(host) ? undefined : host;
  const socket = connect({ host, servername, port: Number(port || 443), rejectUnauthorized: true });
  try {
    await once(socket, 'secureConnect', { signal: AbortSignal.timeout(timeout) });
    const { publicKey } = new X509Certificate(socket.getPeerCertificate().raw);
    return createHash('sha256')
      .update(publicKey.export({ type: 'spki', format: 'der' }))
      .digest('base64');
  } catch {
    // The browser will meet the same fault, and name it.
    return undefined;
  } finally {
    socket.destroy();
  }
}

export const chromiumArgsTrusting = (key: string | undefined): string[] =>
  key ? [`--ignore-certificate-errors-spki-list=${key}`] : [];
