// Where the reader is. All of it is in the address after `#`, so any view can be passed on as a link.

export function href(path, query = {}) {
  const search = new URLSearchParams(Object.entries(query).filter(([, value]) => value)).toString();
  return `#/${path}${search && "?"}${search}`;
}

export function go(path, query) {
  location.hash = href(path, query);
}

export function currentRoute() {
  const [, path, search] = location.hash.match(/^#?\/?([^?]*)\??(.*)/);
  return { path, query: Object.fromEntries(new URLSearchParams(search)) };
}
