import { apps } from '../shared/lab/apps.ts';

for (const { id, name, idea } of apps) {
  const item = document.createElement('li');
  item.append(Object.assign(document.createElement('a'), { href: `${id}/`, textContent: name }), `: ${idea}`);
  document.querySelector('ul')?.append(item);
}
