// What Measure does, in order. No step depends on a timer, so the same code gives the same counts each time.

import type { Incoming } from '../frame/gestures.ts';

export interface Actor {
  /** By a link's address or a button's label. */
  click(tag: 'a' | 'button', name: string): Promise<void>;
  /** A letter at a time, each once the last has been drawn. */
  type(text: string): Promise<void>;
  /** One after another, with no frame between them. */
  receive(messages: readonly Incoming[]): Promise<void>;
  /** This message will come after the next page of messages has been read, and before the app is given it. */
  overtakeWith(message: Incoming): void;
}

const from = (chatId: string, content: string): Incoming => ({ chatId, sender: 'Maya', content });

export const STREAM = Array.from({ length: 30 }, (_, index) =>
  from(['kofi', 'cafe', 'running'][index % 3] ?? '', `Message ${index + 1}`),
);

export const steps: readonly { readonly label: string; play(actor: Actor): Promise<void> }[] = [
  { label: 'Open a chat', play: (actor) => actor.click('a', '#/chats/maya') },
  { label: 'Type five letters', play: (actor) => actor.type('hello') },
  { label: 'Receive a message', play: (actor) => actor.receive([from('maya', 'This chat moves up.')]) },
  { label: 'Receive another', play: (actor) => actor.receive([from('maya', 'It stays on top.')]) },
  { label: 'Go back', play: (actor) => actor.click('button', 'Back') },
  { label: `A stream of ${STREAM.length} messages`, play: (actor) => actor.receive(STREAM) },
  {
    label: 'Open a chat as a message comes',
    play(actor) {
      actor.overtakeWith(from('dad', 'This overtook the reply.'));
      return actor.click('a', '#/chats/dad');
    },
  },
];
