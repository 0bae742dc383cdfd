import { buildDataset, type ChatRow, type Dataset, type MessageRow } from '../model/dataset.ts';
import { countProblem, refuse } from '../model/limits.ts';
import { YOU } from '../model/message.ts';

const END = Date.UTC(2026, 0, 15, 12);
const GAP = 5 * 60_000;
const PEOPLE = ['Ada', 'Bruno', 'Chen', 'Dara', 'Emil', 'Farah', 'Goran', 'Hana', 'Idris', 'June', 'Kofi'];
const TOPICS = ['Garden', 'Cinema', 'Release', 'Choir', 'Kitchen', 'Travel', 'Chess'];
const WORDS =
  'the a we you plan lunch train late today maybe bring meet after before window green ticket river quiet bridge book soon really good new list check send found'.split(
    ' ',
  );

/** The same data every time. `c1` is the most recent chat and holds half the messages. */
export function generateChats(chatCount: number, messageCount: number): Dataset {
  refuse(countProblem('chats', chatCount) ?? countProblem('messages', messageCount));
  if (chatCount === 0 && messageCount > 0) throw new Error('Messages need at least one chat.');

  const chats = Array.from({ length: chatCount }, (_, index): ChatRow => {
    const group = index % 3 === 0;
    const title = `${pick(group ? TOPICS : PEOPLE, index)} ${index + 1}`;
    return { id: `c${index + 1}`, title, kind: group ? 'group' : 'direct' };
  });

  // Counted back from the newest, so that the top of the list and the end of `c1` look alike at any size.
  const messages = Array.from({ length: messageCount }, (_, age): MessageRow => {
    const chat = age % 2 === 0 || chatCount === 1 ? 0 : 1 + ((age >> 1) % (chatCount - 1));
    const noise = scramble(age);
    const words = Array.from({ length: 2 + (noise % 4) ** 3 }, (_word, at) =>
      pick(WORDS, scramble(noise + at)),
    );
    const sender = noise % 5 === 0 ? YOU : pick(PEOPLE, chat % 3 === 0 ? noise : chat);
    return { chatId: `c${chat + 1}`, sender, content: words.join(' '), sentAt: END - age * GAP };
  });
  return buildDataset(chats, messages);
}

function pick(options: readonly string[], number: number): string {
  return options[number % options.length] ?? '';
}

function scramble(number: number): number {
  const mixed = Math.imul(number + 1, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 8;
}
