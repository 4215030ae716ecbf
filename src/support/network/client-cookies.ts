/** The cookies of one client, wherever they are kept. */
export interface ClientCookies {
  /** The value of the `Cookie` header, or nothing. */
  headerFor(url: string): Promise<string>;
  /** Takes the `Set-Cookie` headers of an answer. */
  store(url: string, headers: readonly string[]): Promise<void>;
}
