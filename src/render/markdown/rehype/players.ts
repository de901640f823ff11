import type { Element } from 'hast';

const PLAYERS = [
  ['video', /\.(?:mp4|m4v|mov|webm|ogv)(?:[?#]|$)/i],
  ['audio', /\.(?:mp3|m4a|aac|oga|ogg|opus|flac|wav)(?:[?#]|$)/i],
] as const;

/** Markdown has no syntax for a video or a sound, so writers use that of an image: `![](clip.mp4)`. */
export function turnIntoPlayer(element: Element): void {
  if (element.tagName !== 'img' || element.data?.raw) return;
  const { alt, ...properties } = element.properties;
  const [tagName] = PLAYERS.find(([, pattern]) => pattern.test(String(properties.src))) ?? [];
  if (!tagName) return;
  element.tagName = tagName;
  element.properties = { controls: true, preload: 'metadata', ariaLabel: alt || undefined, ...properties };
}
