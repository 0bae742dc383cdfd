import * as v from 'valibot';
import { buildDataset, type Dataset, type MessageRow } from './dataset.ts';
import { countProblem, refuse, textProblem } from './limits.ts';
import { parseDate } from './parseDate.ts';
import { describe, isBlank } from './text.ts';

const DATASET_VERSION = 1;

const text = v.string((issue) => `expected text, but found ${issue.received}`);
const list = v.array(v.unknown(), (issue) => `expected a list, but found ${issue.received}`);
const textOrNumber = v.union(
  [v.string(), v.number()],
  (issue) => `expected text or a number, but found ${issue.received}`,
);
const name = v.pipe(
  textOrNumber,
  v.check((value) => typeof value === 'string' || Number.isSafeInteger(value), 'put this number in quotes'),
  v.transform(String),
  v.check((value) => !isBlank(value), 'cannot be blank'),
  v.check((value) => value.isWellFormed(), 'has half a character in it'),
);

function record<Entries extends v.ObjectEntries>(entries: Entries) {
  return v.object(entries, (issue) =>
    issue.path ? 'is missing' : `expected an object, but found ${issue.received}`,
  );
}

const schemas = {
  file: record({
    version: v.optional(v.literal(DATASET_VERSION, `only version ${DATASET_VERSION} can be read`)),
    chats: list,
    messages: list,
  }),
  chat: record({
    id: name,
    title: text,
    kind: v.picklist(
      ['direct', 'group'],
      (issue) => `expected "direct" or "group", but found ${issue.received}`,
    ),
  }),
  message: record({ id: name, chatId: name, sender: name, content: text, sentAt: textOrNumber }),
  incoming: record({ chatId: name, sender: name, content: text, sentAt: v.optional(textOrNumber) }),
};

/** Checks data in the dataset format. An error names the place and the cause. */
export function parseDataset(input: unknown): Dataset & { readonly skipped: number } {
  const file = read(schemas.file, input, 'dataset');
  at('chats', () => refuse(countProblem('chats', file.chats.length)));
  at('messages', () => refuse(countProblem('messages', file.messages.length)));

  const chatIds = new Set<string>();
  const chats = file.chats.map((row, index) => {
    const chat = read(schemas.chat, row, `chats[${index}]`);
    at(`chats[${index}].title`, () => refuse(textProblem('title', chat.title)));
    if (chatIds.has(chat.id)) throw new Error(`chats[${index}].id: "${chat.id}" is used by an earlier chat`);
    chatIds.add(chat.id);
    return chat;
  });

  const messageIds = new Set<string>();
  const messages = file.messages.flatMap((row, index): MessageRow[] => {
    const place = `messages[${index}]`;
    const message = read(schemas.message, row, place);
    if (isBlank(message.content) || messageIds.has(message.id)) return [];
    messageIds.add(message.id);
    if (!chatIds.has(message.chatId))
      throw new Error(`${place}.chatId: no chat has the id "${message.chatId}"`);
    at(`${place}.content`, () => refuse(textProblem('message', message.content)));
    return [{ ...message, sentAt: at(`${place}.sentAt`, () => parseDate(message.sentAt)) }];
  });

  return { ...buildDataset(chats, messages), skipped: file.messages.length - messages.length };
}

/** Checks one message that someone else is said to have written. */
export function parseIncoming(input: unknown): Omit<MessageRow, 'sentAt'> & { readonly sentAt?: number } {
  const { sentAt, ...message } = read(schemas.incoming, input, 'message');
  return sentAt === undefined
    ? message
    : { ...message, sentAt: at('message.sentAt', () => parseDate(sentAt)) };
}

function read<Schema extends v.GenericSchema>(
  schema: Schema,
  input: unknown,
  place: string,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, input, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw new Error(`${[place, v.getDotPath(issue)].filter(Boolean).join('.')}: ${issue.message}`);
}

function at<T>(place: string, check: () => T): T {
  try {
    return check();
  } catch (cause) {
    throw new Error(`${place}: ${describe(cause)}`, { cause });
  }
}
