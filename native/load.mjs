// Copied beside the installed packages, because Node looks for a package from the file that imports it.
export const load = (name) => import(name);
