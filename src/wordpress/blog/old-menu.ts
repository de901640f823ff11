export interface OldLink {
  /** Empty where WordPress showed the target's own name. */
  label: string;
  url?: string;
  /** The id of the post or page, or of the category or tag, to which it leads. */
  entry?: number;
  term?: number;
  children: OldLink[];
}

export interface OldMenu {
  name: string;
  slug: string;
  /** Known only for the menus of a block theme. */
  place?: 'header' | 'footer';
  links: OldLink[];
}
