import { toQuery } from '#components/kit/query.ts';
import { expect, test } from 'vitest';
import { field, open, settle, valueOf } from './support/browser.ts';

/** The TeX of the working, and the charts. */
const late = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('.steps annotation, .chart-plot path')].map(
      (element) => element.getAttribute('d') ?? element.textContent,
    ),
  );

/** Drags a slider some steps up, a frame apart, and leaves the page no time to catch up. */
const drag = (page, name, steps) =>
  field(page, name).evaluate(async (box, steps) => {
    const slider = box.closest('.field').querySelector('[type="range"]');
    for (let step = 0; step < steps; step++) {
      slider.stepUp();
      slider.dispatchEvent(new Event('input', { bubbles: true }));
      await new Promise(requestAnimationFrame);
    }
  }, steps);

test('after a drag, the working and the charts are those of a page opened at its end', async () => {
  const page = await open('ar/tools/wind/');
  const before = await late(page);
  await drag(page, 'height', 12);
  await settle(page);
  const height = await field(page, 'height').inputValue();
  const fresh = await open(`ar/tools/wind/${toQuery({ height })}`);
  expect(await late(page)).toEqual(await late(fresh));
  expect(await late(page)).not.toEqual(before);
});

test('printing in the middle of a drag prints nothing out of date', async () => {
  const page = await open('en/tools/wind/');
  await drag(page, 'height', 1);
  await settle(page);
  const printed = await field(page, 'height').evaluate(async (box) => {
    box.value = '77.5';
    box.dispatchEvent(new Event('input', { bubbles: true }));
    await Promise.resolve();
    dispatchEvent(new Event('beforeprint'));
    return {
      pending: document.querySelectorAll('[data-pending]').length,
      working: document.querySelector('.steps').textContent,
    };
  });
  expect(printed.pending).toBe(0);
  expect(printed.working).toContain('77.5');
});

test('results off screen sit out a drag but never a typed value, and their data-value is always current', async () => {
  const page = await open('en/actions/wind/', { viewport: { width: 360, height: 400 } });
  const widget = page.locator('[data-widget="wind"]').first();
  const read = () =>
    widget.evaluate((root) => ({
      texts: [...root.querySelectorAll('.outcome output')].map((out) => out.textContent.trim()),
      link: root.querySelector('.widget-links a').search,
    }));
  const before = await read();
  await widget.locator('.widget-head').scrollIntoViewIfNeeded();
  await settle(page);

  const midDrag = await field(widget, 'height').evaluate(async (box) => {
    const slider = box.closest('.field').querySelector('[type="range"]');
    for (let step = 0; step < 20; step++) {
      slider.stepUp();
      slider.dispatchEvent(new Event('input', { bubbles: true }));
      await Promise.resolve();
    }
    const outputs = [...box.closest('.widget').querySelectorAll('output')];
    return Object.fromEntries(outputs.map((out) => [out.name, Number(out.dataset.value)]));
  });
  await settle(page);
  const dragged = await read();
  const inputs = Object.fromEntries(new URLSearchParams(dragged.link));
  expect(inputs.height).toBe(await field(widget, 'height').inputValue());
  expect(dragged.texts).not.toEqual(before.texts);

  const fresh = await open(`en/tools/wind/${dragged.link}`);
  const texts = await fresh.locator('.outcome output').allTextContents();
  expect(dragged.texts).toEqual(texts.map((text) => text.trim()));
  for (const [name, value] of Object.entries(midDrag))
    expect(await valueOf(fresh, name)).toBe(value);

  const typed = await field(widget, 'height').evaluate(async (box, height) => {
    box.value = height;
    box.dispatchEvent(new Event('input', { bubbles: true }));
    await Promise.resolve();
    const outputs = [...box.closest('.widget').querySelectorAll('.outcome output')];
    return outputs.map((out) => out.textContent.trim());
  }, new URLSearchParams(before.link).get('height'));
  expect(typed).toEqual(before.texts);
});
