// Invented street names, made of plants, birds, trades and land.

const words = (text: string) => text.split(' ');

const TRADES = words(
  'Anchor Barrel Bell Candle Cloth Copper Corn Fish Flax Glove Honey Kiln Lantern Loom Malt Needle Pepper Rope ' +
    'Saddle Salt Silver Spindle Thimble Vinegar Well Wool',
);
const NATURE = words(
  'Acorn Alder Aspen Barley Beech Birch Bracken Bramble Cedar Chestnut Clover Curlew Elm Fern Foxglove Gorse ' +
    'Hawthorn Heron Juniper Kestrel Larch Lime Linnet Maple Oak Orchard Osier Otter Plover Poplar Quince Rush ' +
    'Sorrel Spruce Teasel Thistle Walnut Willow Yarrow Yew',
);
const LAND = ['', ...words('Hill Park Field Meadow Wood Brook Vale Heath Green Ridge Bank Moor')];

/** Gives names that end in one of `endings`, and none twice. */
export function namer(random: () => number): (endings: string, isOld?: boolean) => string {
  const taken = new Set<string>();
  const pick = (list: string[]) => list[Math.floor(random() * list.length)];
  return (endings, isOld) => {
    for (let tries = 0; ; tries++) {
      // Short names are given out first.
      const more = Array.from({ length: Math.floor(tries / 6) }, () => pick(LAND));
      const name = [pick(isOld ? TRADES : NATURE), ...more, pick(words(endings))].filter(Boolean).join(' ');
      if (taken.size < taken.add(name).size) return name;
    }
  };
}
