import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { formatCount } from '../../lib/numbers/format.ts';
import { createSearch, MAX_QUERY_LENGTH, type Hit } from '../../lib/search/search.ts';
import { INDEX_FILE, type Section } from '../../lib/search/section.ts';
import { readQuery, writeQuery } from '../ui/address.ts';
import { Announcer } from '../ui/Announcer.tsx';
import { href } from '../ui/links.ts';
import { useEarlyInput } from '../ui/use-early-input.ts';
import './search.css';

type Index = { find: (query: string) => Hit[] } | 'loading' | 'failed';

async function loadIndex(): Promise<Index> {
  const response = await fetch(href(`/${INDEX_FILE}`));
  return { find: createSearch((await response.json()) as Section[]) };
}

function statusOf(index: Index, query: string, hits: Hit[]): string {
  if (index === 'failed') {
    return import.meta.env.DEV
      ? 'Search needs the built site: run npm start.'
      : 'Search could not be loaded. Check your connection and reload.';
  }
  if (query.trim() === '') return '';
  if (index === 'loading') return 'Loading…';
  return hits.length > 0
    ? formatCount(hits.length, 'result')
    : `Nothing found for “${query}”. Try fewer words.`;
}

export function Search(): JSX.Element {
  const [index, setIndex] = useState<Index>('loading');
  const [query, setQuery] = useState('');
  const input = useEarlyInput<HTMLInputElement>(query, setQuery);

  useEffect(() => {
    setQuery((typed) => typed || (new URLSearchParams(readQuery()).get('q') ?? ''));
    loadIndex().then(setIndex, () => setIndex('failed'));
  }, []);

  const hits = typeof index === 'string' ? [] : index.find(query);
  const status = statusOf(index, query, hits);
  return (
    <>
      <form
        role="search"
        class="field"
        onSubmit={(event) => {
          event.preventDefault();
          document.querySelector<HTMLElement>('.hits a')?.focus();
        }}
      >
        <label for="query">Search the lessons and glossary</label>
        <input
          ref={input}
          id="query"
          type="search"
          autofocus
          autocomplete="off"
          maxLength={MAX_QUERY_LENGTH}
          value={query}
          onInput={({ currentTarget: { value } }) => {
            setQuery(value);
            writeQuery(`?${new URLSearchParams({ q: value })}`);
          }}
        />
      </form>
      <p class="small literal">{status}</p>
      <Announcer text={status} />
      <ol class="hits">
        {hits.map(({ address, heading, within, excerpt }) => (
          <li key={address}>
            <span class="kicker">{within}</span>
            <a href={href(`/${address}`)}>{heading}</a>
            <p>{excerpt.map((words, position) => (position % 2 === 1 ? <mark>{words}</mark> : words))}</p>
          </li>
        ))}
      </ol>
    </>
  );
}
