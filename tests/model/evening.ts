import { Replica } from '@/lib/client/replica';
import { must } from '../support/api-client';
import { connectTwilio } from '../support/mock-texts';
import { MENU, openShop, unique } from '../support/shop';
import { connect } from '../support/vendors';
import { Till } from './cash-rules';
import { OPERATIONS } from './operations';
import { RULES } from './rules';

/** One restaurant under random operations: the real one, and what the rules remember of it. */
export class Evening {
  /** Every order by id, as the last step left it. */
  orders = new Map();
  diary = [];
  riders = [];
  formerRiders = [];
  /** Requests that were answered, each as a function that sends it again. */
  repeats = [];
  /** Moves that someone could still try to undo. */
  offers = [];
  /** What the web shop holds, by its own id. */
  shopOrders = new Map();
  /** What the rules remember of each order: see `factsOf`. */
  facts = new Map();
  /** How many texts the provider has taken, or may have. */
  textsSent = 0;
  till = new Till();

  static async open({ owner, app, clock }) {
    clock.set('2026-03-27T22:30:00Z');
    const shop = await openShop(owner);
    await shop.menu(...MENU);
    const evening = Object.assign(new Evening(), {
      app,
      clock,
      shop,
      // A session of its own, since a long run would use up the owner's requests for the minute.
      staff: await shop.person('manager'),
      senders: [await shop.key('intake'), await shop.key('intake')],
      woo: await connect(shop, 'woocommerce'),
      twilio: await connectTwilio(shop, { countries: ['ES', 'US'] }),
      screen: new Replica(shop.location, 'manager'),
    });
    evening.riders.push(await shop.rider('Marco'), await shop.rider('Aisha'));
    evening.screen.load(await must(evening.staff.get('/board')));
    return evening;
  }

  factsOf({ id }) {
    if (!this.facts.has(id)) {
      this.facts.set(id, {
        person: null,
        /** Words that occur only in this order's personal details. */
        secrets: [],
        erasedSecrets: [],
        statusChanges: 0,
        /** Changes that cooks must still see, each with the stations that have not seen it. */
        news: new Map(),
        uncookedLineIds: new Set(),
        hasProblem: false,
        isTakenBack: false,
        settlement: null,
      });
    }
    return this.facts.get(id);
  }

  /** Sends a write with an Idempotency-Key, and keeps it to be repeated. */
  async send(client, method, path, body) {
    const headers = { 'Idempotency-Key': unique('key') };
    const request = () => client.request(method, path, body, headers);
    const reply = await request();
    if (reply.status >= 500) throw new Error(`${method} ${path} answered ${reply.status}`);
    this.repeats.push(request);
    this.diary.push(`${this.diary.pop()} ${JSON.stringify(body) ?? ''} => ${reply.status}`);
    return reply;
  }

  /** Does one thing, and then checks every rule against what it changed. */
  async step(title, act) {
    const before = this.orders;
    this.diary.push(title);
    const deed = (await act()) ?? {};
    const { orders } = await must(this.staff.get('/orders?limit=200'));
    this.orders = new Map(orders.map((order) => [order.id, order]));
    const pairs = orders.flatMap((after) =>
      before.has(after.id) ? [[before.get(after.id), after]] : [],
    );
    for (const [was, is] of pairs) this.factsOf(is).statusChanges += was.status !== is.status;
    for (const [name, check] of Object.entries(RULES)) {
      await check(this, { deed, pairs, before }).catch((cause) => {
        throw new Error(`Broken: ${name}. ${cause.message}`, { cause });
      });
    }
  }

  async play(name, choices) {
    let turn = 0;
    const pick = (options) => options[choices[turn++ % choices.length] % options.length];
    const anOrder = (fits = () => true) => pick([...this.orders.values()].filter(fits));
    await OPERATIONS[name].run(this, { pick, anOrder }).catch((cause) => {
      throw new Error(`${this.diary.join('\n')}\n\n${cause.message}`, { cause });
    });
  }
}
