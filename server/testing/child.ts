// The server as a process of its own, to be killed. Arguments: the database, and the port.

import { closeOnSignals } from '../../shared/node/closeOnSignals.ts';
import { startServer } from './startServer.ts';

const server = await startServer(process.argv[2], Number(process.argv[3]));
closeOnSignals(() => server.close());
process.on('message', () => server.close().then(() => process.exit()));
process.on('disconnect', () => process.exit());
const { url, port, ownerLink, inviteLink } = server;
process.send({ url, port, ownerLink, inviteLink });
