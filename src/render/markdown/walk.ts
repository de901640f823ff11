interface Branch<Child> {
  children: Child[];
}

/**
 * Visits every node below `parent`, parents first; a visitor may return `skip` to leave out the children,
 * or replace its node. unist-util-visit would do, but a dozen passes with it would cost more than parsing.
 */
export function walk<Child extends object, Parent extends Branch<Child>>(
  parent: Parent & Branch<Child>,
  visit: (node: Child, parent: Parent | Extract<Child, Branch<unknown>>, index: number) => unknown,
): void {
  for (let index = 0; index < parent.children.length; index++) {
    const node = parent.children[index] as Child;
    if (visit(node, parent, index) !== 'skip' && 'children' in node) walk(node as Child & Parent, visit);
  }
}
