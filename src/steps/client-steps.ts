import type { Orientation } from '../contexts/test-context';
import { IN_QUOTES, ON_CLIENT, phrase } from './language/phrase';
import { defineStep } from './support/define-step';

defineStep(
  phrase(`device orientation is (?<orientation>portrait|landscape)${ON_CLIENT}`),
  (context, { client, orientation }) => context.client(client).screen.rotate(orientation as Orientation),
);

defineStep(
  phrase(String.raw`the viewport is (?<width>\d+) by (?<height>\d+)${ON_CLIENT}`),
  (context, { client, width, height }) =>
    context.client(client).screen.resize({ width: Number(width), height: Number(height) }),
);

defineStep(phrase(String.raw`the page (?<path>${IN_QUOTES}|/\S*) is open${ON_CLIENT}`), (context, { client, path }) =>
  context.client(client).visit(path!),
);

defineStep(phrase(String.raw`client (?<client>\S+) is an? (?<kind>.+) client`), (context, { client, kind }) =>
  context.client(client).useKind(kind!),
);

defineStep(phrase(`(?<artifact>.+) is tapped${ON_CLIENT}`), (context, { client, artifact }) =>
  context.client(client).screen.tap(artifact!),
);

defineStep(phrase(`(?<artifact>.+) is scrolled into view${ON_CLIENT}`), (context, { client, artifact }) =>
  context.client(client).screen.scrollTo(artifact!),
);
