/** A deployment under test. Its headers are secrets. */
export interface Slot {
  readonly url: string;
  readonly headers: Readonly<Record<string, string>>;
  /** Refuses a page or an answer from anywhere else, such as the live side. */
  readonly stayInSlot?: boolean;
  /** Under the gate: the deployment that is live meanwhile, whose answers prove nothing about this one. */
  readonly liveUrl?: string;
}

/** A cookie that picks the slot joins the client's own cookies. Any other header replaces its namesake. */
export function addSlotHeaders(headers: Headers, slot: Slot): void {
  for (const [name, value] of Object.entries(slot.headers)) {
    const own = name.toLowerCase() === 'cookie' && headers.get(name);
    headers.set(name, own ? `${value}; ${own}` : value);
  }
}
