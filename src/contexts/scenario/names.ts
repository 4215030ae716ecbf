import { randomUUID } from 'node:crypto';
import { InputError } from '../../support/errors';
import type { Names } from '../test-context';

export class ScenarioNames implements Names {
  private readonly values = new Map<string, unknown>();

  unique(kind: string, name: string): string {
    const plain = `${kind}-${name}`.replace(/[^a-z\d]+/gi, '-').toLowerCase();
    if (!this.values.has(`${kind} ${name}`)) this.set(kind, name, `${plain}-${randomUUID().slice(-12)}`);
    return this.get(kind, name);
  }

  set(kind: string, name: string, value: unknown): void {
    this.values.set(`${kind} ${name}`, value);
  }

  get<Value>(kind: string, name: string): Value {
    if (this.values.has(`${kind} ${name}`)) return this.values.get(`${kind} ${name}`) as Value;
    const known = [...this.values.keys()].join(', ') || 'nothing';
    throw new InputError(`No earlier step has made ${kind} ${name}. The scenario knows: ${known}.`);
  }
}
