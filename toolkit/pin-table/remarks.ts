/** What an import has to tell the user. */
export interface Remarks {
  /** What was assumed or left out, as in most tables. */
  notes: string[];
  /** Signs that the panel is not what the glass is. */
  warnings: string[];
}
