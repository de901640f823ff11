export async function highlightForTerminal(code: string, _fileName: string): Promise<string[]> {
  return code.split('\n');
}
