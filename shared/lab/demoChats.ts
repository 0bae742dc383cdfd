import { buildDataset, type ChatRow, type Dataset, type MessageRow } from '../model/dataset.ts';

const MINUTE = 60_000;

type Line = readonly [sender: string, content: string];

interface Script extends ChatRow {
  readonly endedMinutesAgo: number;
  readonly minutesApart: number;
  readonly unread?: number;
  readonly favourite?: boolean;
  readonly lines: readonly Line[];
}

const runners = ['Ines', 'Kofi', 'You', 'Hana', 'Tomás'];
const routes = [
  'along the canal',
  'up the old railway',
  'round the reservoir',
  'through the park',
  'to the lighthouse',
  'over both bridges',
  'on the track',
];
const remarks = [
  'Legs like jelly.',
  'Saw a heron!',
  'Headwind both ways, somehow.',
  'New best time 🎉',
  'Stopped for a bun. No regrets.',
  'Rained the whole way.\nLoved it anyway.',
  'Who is in for tomorrow?',
  'Got lost, so the last bit was not planned.',
  'Slow and happy.',
  'Overtaken by a dog in a coat.',
  'Coffee is on me next time.',
];
const runs = Array.from({ length: 160 }, (_, index): Line => [
  runners[index % runners.length] ?? '',
  `Run ${index + 1}: ${3 + ((index * 5) % 12)} km ${routes[index % routes.length]}. ${remarks[index % remarks.length]}`,
]);

const scripts: readonly Script[] = [
  {
    id: 'lisbon',
    title: 'Lisbon trip',
    kind: 'group',
    endedMinutesAgo: 4,
    minutesApart: 3,
    unread: 2,
    favourite: true,
    lines: [
      ['Maya', 'Flights are booked! We land on Friday at ten ✈️'],
      ['Tomás', 'I will meet you at arrivals. Bring flat shoes, the whole city is a staircase.'],
      ['You', 'Noted. What is the plan for day one?'],
      ['Maya', 'So far:\n1. Custard tarts\n2. The castle\n3. More custard tarts'],
      ['Tomás', 'A serious programme. I would only add the ferry at sunset.'],
      ['You', 'Ferry is in. I can book dinner for after.'],
      ['Ines', 'Somewhere with grilled sardines, please 🐟'],
      ['Maya', 'Has anyone told Kofi that it is this Friday?'],
    ],
  },
  {
    id: 'maya',
    title: 'Maya Okafor',
    kind: 'direct',
    endedMinutesAgo: 35,
    minutesApart: 6,
    favourite: true,
    lines: [
      ['Maya', 'Did you get the list to stop re-rendering?'],
      ['You', 'Yes. One callback was new on every render.'],
      ['Maya', 'It is always one callback.'],
      ['You', 'I measured it this time, before and after.'],
      ['Maya', 'Look at you. Lunch to celebrate?'],
    ],
  },
  {
    id: 'running',
    title: 'Running club',
    kind: 'group',
    endedMinutesAgo: 110,
    minutesApart: 173,
    unread: 1,
    lines: runs,
  },
  {
    id: 'cafe',
    title: 'Café Europa',
    kind: 'group',
    endedMinutesAgo: 1500,
    minutesApart: 11,
    lines: [
      ['Hana', 'Language night is on Thursday. Say hello in yours!'],
      ['Hana', 'こんばんは。木曜日を楽しみにしています。'],
      ['Samir', 'مساء الخير! سأحضر معي كتاب React الجديد.'],
      ['Ines', 'Boa noite! Eu levo o bolo.'],
      ['Olena', 'Добрий вечір! Я трохи запізнюся.'],
      ['You', 'I understood “React” and “cake”. See you there.'],
    ],
  },
  {
    id: 'dad',
    title: 'Dad',
    kind: 'direct',
    endedMinutesAgo: 3100,
    minutesApart: 40,
    lines: [
      ['Dad', 'The tomatoes have come in. All of them. At once.'],
      ['You', 'How many is all of them?'],
      ['Dad', 'Bring a box. Bring two.'],
    ],
  },
  {
    id: 'kofi',
    title: 'Kofi Mensah',
    kind: 'direct',
    endedMinutesAgo: 7300,
    minutesApart: 15,
    lines: [
      ['You', 'Do you still have my ladder?'],
      ['Kofi', 'I prefer to think of it as our ladder.'],
    ],
  },
];

/** The chats of a first visit, dated back from `now`. */
export function demoChats(now: number = Date.now()): Dataset {
  const rows = scripts.flatMap(({ id, lines, endedMinutesAgo, minutesApart }) =>
    lines.map(([sender, content], index): MessageRow => {
      const minutesAgo = endedMinutesAgo + (lines.length - 1 - index) * minutesApart;
      return { chatId: id, sender, content, sentAt: now - minutesAgo * MINUTE };
    }),
  );
  const { chats, messages } = buildDataset(scripts, rows);
  return {
    messages,
    chats: chats.map((chat, index) => {
      const { unread = 0, favourite = false } = scripts[index] ?? {};
      return { ...chat, unread, favourite };
    }),
  };
}
