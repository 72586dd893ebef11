/** The frame that a project's own template gives. */
import type { CalendarDate } from '../../../model/document';
import { Address } from '../address';
import { datePart } from '../dates';
import { pageFile } from '../files';
import { Sidebar } from '../sidebar';
import {
  type Dress,
  type Frame,
  headEnd,
  headStart,
  placeOf,
  releasesBox,
  rootFile,
  searchBox,
  type Site,
} from '../site';
import { type DatePart, fillTemplate, type Template } from './template';

export function dressOf({ hasSearch, release }: Site, { entities }: Template): Dress {
  return hasSearch || release !== undefined || entities.has('sidebar') ? 'script' : 'plain';
}

export function templateFrame(site: Site, template: Template, today: CalendarDate): Frame {
  let sidebar: Sidebar | undefined;
  // A release is also served from `latest/`, so it has no one address.
  const url = site.release === undefined ? (template.base ?? site.url) : undefined;
  return (view) => {
    const address = new Address(view.file, url);
    const place = placeOf(site, view);
    const to = (page: { path: string } | undefined, otherwise: string): string =>
      address.to(page ? pageFile(page.path) : otherwise);
    return fillTemplate(template, (name) => {
      switch (name) {
        case 'body': {
          const body = view.body(template.hasTopHeading ? 2 : 1, {
            address,
            taken: template.anchors,
          });
          return `<div class="mldoc">\n${body}</div>`;
        }
        case 'sidebar':
          return (sidebar ??= new Sidebar(site)).html(view, address);
        case 'search':
          return searchBox(site, address);
        case 'releases':
          return releasesBox(site, view, address);
        case 'body-end':
          return (
            (template.entities.has('releases') ? '' : releasesBox(site, view, address, true)) +
            (template.entities.has('search') ? '' : searchBox(site, address, true))
          );
        case 'head-start':
          return headStart(address, dressOf(site, template));
        case 'head-end':
          return headEnd(site, address);
        case 'filename':
          return view.page?.path ?? view.file.replace(/\.html?$/, '');
        case 'title':
          return view.title || site.title;
        case 'version':
          return (
            (site.version?.overrides ? undefined : view.page?.version?.id) ?? site.version?.id ?? ''
          );
        case 'to-root':
          return address.root;
        case 'to-self':
          return address.self;
        case 'base.url':
          return address.site ?? (address.root || './');
        case 'root.url':
          return address.to(rootFile(site));
        case 'parent.url':
          return to(place?.parent, rootFile(site));
        case 'index.url':
          return address.to(site.indexFile);
        case 'toc.url':
          return address.to(site.contentsFile);
        case 'next.url':
          return to(place?.next, site.contentsFile);
        case 'prev.url':
          return to(place?.previous, site.contentsFile);
        default: {
          const [whose, part] = name.split('.') as ['doc' | 'today', DatePart];
          return datePart(whose === 'today' ? today : view.page?.version?.date, part);
        }
      }
    });
  };
}
