import { expect, it } from 'vitest';
import { isLocal } from './reach.ts';

it('knows the addresses that nobody else can open', () => {
  const hosts = ['127.0.0.1:8312', '127.1', '127.8.9.10', 'LOCALHOST', 'lab.localhost.', '[::1]:80', '0.0.0.0'];
  const others = ['http://[::ffff:127.0.0.1]/', 'file:///C:/sheet.html', 'content://downloads/4', 'about:srcdoc'];
  expect([...hosts.map((host) => `http://${host}/`), ...others].filter((address) => !isLocal(address))).toEqual([]);
});

it('takes no other address for one of them', () => {
  const hosts = ['example.org', 'localhost.example.org', '127.0.0.1.example.org', 'notlocalhost', '192.0.2.7'];
  expect(hosts.filter((host) => isLocal(`https://${host}/localhost#127.0.0.1`))).toEqual([]);
});
