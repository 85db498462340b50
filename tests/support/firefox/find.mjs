// Runs in the page, so it may name nothing outside itself.

/**
 * The elements that `steps` lead to, looking into shadow roots. A text to match is a string, of which any part
 * matches in any case unless `exact`, or a regular expression as `[source, flags]`.
 */
export function find(steps) {
  const ROLES = {
    button: 'button',
    cell: 'td',
    checkbox: 'input[type=checkbox]',
    columnheader: 'thead th',
    combobox: 'select',
    dialog: 'dialog',
    group: 'fieldset, details',
    heading: 'h1, h2, h3, h4, h5, h6',
    img: 'img',
    link: 'a[href]',
    list: 'ol, ul',
    listitem: 'li',
    option: 'option',
    radio: 'input[type=radio]',
    region: 'section[aria-label], section[aria-labelledby]',
    row: 'tr',
    searchbox: 'input[type=search]',
    slider: 'input[type=range]',
    spinbutton: 'input[type=number]',
    status: 'output',
    table: 'table',
    textbox: 'textarea, input[type=text], input:not([type])',
  };
  const inside = (root) =>
    [root.shadowRoot, root]
      .flatMap((each) => [...(each?.querySelectorAll('*') ?? [])])
      .flatMap((element) => [element, ...(element.shadowRoot ? inside(element.shadowRoot) : [])]);
  const fits = (found, wanted, exact) => {
    if (wanted === undefined) return true;
    const text = (found ?? '').replace(/\s+/g, ' ').trim();
    if (Array.isArray(wanted)) return new RegExp(...wanted).test(text);
    return exact ? text === wanted : text.toLowerCase().includes(wanted.toLowerCase());
  };
  const textOf = (elements) => [...(elements ?? [])].map((each) => each?.textContent).join(' ');
  const labelOf = (element) => {
    const ids = element.getAttribute('aria-labelledby')?.split(' ');
    const labels = ids?.map((id) => element.getRootNode().getElementById(id));
    return textOf(labels) || element.ariaLabel || textOf(element.labels);
  };
  const nameOf = (element) =>
    labelOf(element) ||
    element.alt ||
    (element.querySelector(':scope > caption, :scope > legend') ?? element).textContent;
  const isVisible = (element) => element.checkVisibility({ visibilityProperty: true });
  const stateOf = (element, state) => element[state] ?? element.getAttribute(`aria-${state}`) === 'true';

  const TESTS = {
    css: (element, { css }) => element.matches(css),
    label: (element, { label, exact }) => fits(labelOf(element), label, exact),
    text: (element, { text, exact }) =>
      !element.matches('script, style, head *') &&
      fits(element.textContent, text, exact) &&
      ![...element.children].some((child) => fits(child.textContent, text, exact)),
    role: (element, { role, name, exact, ...states }) =>
      (element.role ? element.role === role : role in ROLES && element.matches(ROLES[role])) &&
      isVisible(element) &&
      fits(nameOf(element), name, exact) &&
      Object.entries(states).every(([state, value]) => stateOf(element, state) === value),
  };
  return steps.reduce(
    (found, step) => {
      const [kind] = Object.keys(step);
      if (kind === 'nth') return found.at(step.nth) ? [found.at(step.nth)] : [];
      if (kind === 'visible') return found.filter((each) => isVisible(each) === step.visible);
      if (kind === 'hasText') return found.filter((each) => fits(each.textContent, step.hasText));
      return [...new Set(found.flatMap(inside))].filter((each) => TESTS[kind](each, step));
    },
    [document],
  );
}
