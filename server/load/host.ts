// The server as a process of its own. Arguments: the database, and how many messages to fill it with.

import { generateChats } from '../../shared/lab/generateChats.ts';
import { DIST } from '../../shared/node/paths.ts';
import { serve } from '../../shared/node/serve.ts';
import { fill } from '../fill.ts';
import { openApi } from '../openApi.ts';

const CHATS = 200;
const [file = '', count] = process.argv.slice(2);
const api = await openApi(file);
if (Number(count) > 0) {
  const { chats, messages } = generateChats(CHATS, Number(count));
  await api.events.write((db, log) => fill(db, log, 'Owner', { chats: [...chats], messages: [...messages] }));
}
const { url } = await serve(DIST, 0, '127.0.0.1', api);

process.on('disconnect', () => process.exit());
process.on('message', () => process.send?.(process.resourceUsage()));
process.send?.(url + api.links.invite);
