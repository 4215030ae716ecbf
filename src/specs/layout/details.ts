/** What a screen can tell about an artifact beside its shape. One that it cannot tell is left out. */
export interface Details {
  /** Its text as it shows, and then any other reading that is as good, such as the text before `text-transform`. */
  readonly texts?: readonly string[];
  /** It is a password field, so its text must not be reported. */
  readonly isSecret?: boolean;
  readonly checkState?: 'checked' | 'not checked' | 'partly checked' | 'nothing that can be checked';
  readonly isEnabled?: boolean;
  /** The ways in which its text does not fit. */
  readonly misfits?: readonly string[];
}

/** What a screen is asked for beside shapes. */
export interface Inquiry {
  readonly details?: readonly (keyof Details)[];
  /** In place of the artifact, the part that a person uses: a restyled checkbox's label, or the field in a wrapper. */
  readonly part?: 'control' | 'field' | 'chooser';
  /** Asks for the faults in all of the content, but for what lies in the named artifacts. */
  readonly audit?: { readonly except: readonly string[] };
}
