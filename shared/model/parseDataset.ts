import * as v from 'valibot';
import { buildDataset, type Dataset, type MessageRow } from './dataset.ts';
import { countProblem, fieldProblem, refuse, textProblem } from './limits.ts';
import { parseDate } from './parseDate.ts';
import { describe, isBlank, shorten } from './text.ts';

const DATASET_VERSION = 1;

export const NO_DATASET =
  'this is no Triptych dataset; convert it to the format described in docs/formats.md';

const text = v.string((issue) => `expected text, but found ${issue.received}`);
const list = v.array(v.unknown(), (issue) => `expected a list, but found ${issue.received}`);
const textOrNumber = v.pipe(
  v.union([v.string(), v.number()], (issue) => `expected text or a number, but found ${issue.received}`),
  v.rawCheck(({ dataset, addIssue }) => {
    const message = dataset.typed && fieldProblem(String(dataset.value));
    if (message) addIssue({ message });
  }),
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
    version: v.optional(
      v.picklist([DATASET_VERSION, `${DATASET_VERSION}`], `only version ${DATASET_VERSION} can be read`),
    ),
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

type ParsedDataset = Dataset & { readonly skipped: number };

/** Checks data in the dataset format. An error names the place and the cause. */
export function parseDataset(input: unknown): ParsedDataset {
  // Valibot would quote text in full, and this may be a whole exported chat.
  if (typeof input === 'string')
    throw new Error(`${NO_DATASET} (dataset: expected an object, but found text)`);
  try {
    return readRows(input);
  } catch (cause) {
    if (resemblesDataset(input)) throw cause;
    // To name a missing list would send the owner of another app's export looking for a typo.
    const hasPlace = !isObject(input) || (Array.isArray(input.chats) && Array.isArray(input.messages));
    throw new Error(hasPlace ? `${NO_DATASET} (${describe(cause)})` : NO_DATASET, { cause });
  }
}

/** Other apps' exports have `chats` and `messages` too, so the rows decide, whatever their list is called. */
function resemblesDataset(input: unknown): boolean {
  if (!isObject(input) || Array.isArray(input)) return false;
  const { chats, messages } = input;
  const hasRows = [chats, messages].some((rows) => Array.isArray(rows) && rows.length > 0);
  if (!hasRows && (Array.isArray(chats) || (Array.isArray(messages) && 'chats' in input))) return true;
  return Object.values(input).some((rows) => Array.isArray(rows) && rows.some(resemblesRow));
}

function resemblesRow(row: unknown): boolean {
  if (!isObject(row) || 'messages' in row) return false;
  const shared = (fields: object): number => Object.keys(fields).filter((field) => field in row).length;
  // Many apps' messages have an `id`, a `sender` and a `content`, so those alone prove nothing.
  const isMessage = ('chatId' in row || 'sentAt' in row) && shared(schemas.message.entries) >= 2;
  return isMessage || shared(schemas.chat.entries) >= 2;
}

function isObject(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null;
}

function readRows(input: unknown): ParsedDataset {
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

  return { ...buildDataset(chats, messages, Date.now()), skipped: file.messages.length - messages.length };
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
  throw new Error(
    `${[place, v.getDotPath(issue)].filter(Boolean).join('.')}: ${shorten(issue.message, 200)}`,
  );
}

function at<T>(place: string, check: () => T): T {
  try {
    return check();
  } catch (cause) {
    throw new Error(`${place}: ${describe(cause)}`, { cause });
  }
}
