import { foldText } from '../search';

/** They write to the customer themselves, and the number that they give is often their own relay. */
const MARKETPLACES = `marketplace, bolt food, careem, chowdeck, deliveroo, didi food, door dash,
  food panda, foodora, glovo, grab food, grub hub, hunger station, ifood, just eat, lieferando,
  menulog, pedidos ya, postmates, pyszne, rappi, seamless, skip the dishes, swiggy, takeaway com,
  talabat, thuisbezorgd, uber, uber eats, wolt, yemeksepeti, zomato`.split(/,\s+/);

const KNOWN = new RegExp(
  `\\b(?:${MARKETPLACES.map((name) => name.replaceAll(' ', ' ?')).join('|')})\\b`,
);

interface Origin {
  source: string;
  partnerName: string | null;
  courierName: string | null;
  travelMinutes: number;
}

/** By its source or partner, or because it came with a courier and no address for us to know. */
export function isMarketplaceOrder(order: Origin, ownersList: readonly string[]): boolean {
  if (order.courierName !== null && order.travelMinutes === 0) return true;
  const listed = ownersList.map(foldText);
  return [order.source, order.partnerName]
    .flatMap((name) => (name ? foldText(name) : []))
    .some((name) => KNOWN.test(name) || listed.includes(name));
}
