import type { Element } from 'hast';
import { element } from './tree.ts';

const PLAYERS = [
  {
    page: /^https?:\/\/(?:(?:\w+\.)?youtube\.com\/(?:watch\?(?:.*&)?v=|v\/|embed\/|shorts\/|live\/)|youtu\.be\/)([\w-]{11})/,
    player: (id: string) => `https://www.youtube-nocookie.com/embed/${id}`,
    title: 'YouTube video',
  },
  {
    page: /^https?:\/\/(?:www\.)?vimeo\.com\/(\d+)\/?(?:$|[?#])/,
    player: (id: string) => `https://player.vimeo.com/video/${id}?dnt=1`,
    title: 'Vimeo video',
  },
];

/** A frame that plays the video at `url`, for the sites whose players need no script of ours. */
export function playerFor(url: string): Element | undefined {
  for (const { page, player, title } of PLAYERS) {
    const id = page.exec(url)?.[1];
    const size = { width: 640, height: 360 };
    if (id) return element('iframe', [], { src: player(id), title, ...size, loading: 'lazy', allowFullScreen: true });
  }
  return undefined;
}
