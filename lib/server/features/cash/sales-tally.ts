import type { Sales } from '@/lib/api/end-of-day';
import type { OrderListDto } from '@/lib/api/order';
import { includedTaxOf, revenueOf, subtotalOf } from '@/lib/domain/order-total';
import { kindOfCharge, PAID_BY, paymentsOf, refundsOf, sumOf } from '@/lib/domain/takings';
import type { DoorMoney } from '@/lib/domain/doorstep';

type Share<Labels> = Labels & { orders: number; amount: number };

/** Sums amounts under their labels. An order counts once for each, however often it adds to it. */
class Shares<Labels extends object> {
  private readonly shares = new Map<string, Share<Labels>>();
  private readonly lastOrderIds = new Map<string, string>();

  add(order: OrderListDto, labels: Labels, amount: number, key = JSON.stringify(labels)): void {
    const share = this.shares.get(key) ?? { ...labels, orders: 0, amount: 0 };
    share.orders += Number(this.lastOrderIds.get(key) !== order.id);
    share.amount += amount;
    this.shares.set(key, share);
    this.lastOrderIds.set(key, order.id);
  }

  largestFirst(): Share<Labels>[] {
    return [...this.shares.values()].sort((a, b) => b.amount - a.amount);
  }
}

type SharesOf<List extends object[]> = Shares<Omit<List[number], 'orders' | 'amount'>>;

/** Adds up a day's orders in one currency, one order at a time. */
export class SalesTally {
  private readonly sums = {
    ...{ orders: 0, dishes: 0, discounts: 0, refunded: 0, adjustments: 0 },
    ...{ revenue: 0, tips: 0, total: 0, handedInLater: 0 },
  };
  private readonly fees: SharesOf<Sales['fees']> = new Shares();
  private readonly taxes: SharesOf<Sales['taxes']> = new Shares();
  private readonly payments: SharesOf<Sales['payments']> = new Shares();
  private readonly channels: SharesOf<Sales['channels']> = new Shares();
  private readonly tips: SharesOf<Sales['tipsByRider']> = new Shares();
  private readonly refunds: Sales['refunds'] = [];
  private readonly cancellations: Sales['cancellations'] = [];

  add(
    order: OrderListDto,
    { isHandedInLater, beforeTip }: { isHandedInLater: boolean; beforeTip: DoorMoney | null },
  ): void {
    const { id, displayNumber, partnerName, total } = order;
    for (const refund of refundsOf({ ...order, ...beforeTip })) {
      this.refunds.push({ id, displayNumber, partnerName, ...refund });
    }
    if (order.status === 'CANCELLED') {
      this.cancellations.push({ id, displayNumber, amount: total, reason: order.cancelReason });
      return;
    }
    this.addBill(order);
    this.addTip(order);
    for (const { paidBy, amount } of paymentsOf(order))
      this.payments.add(order, { paidBy }, amount);
    const source = partnerName === null ? order.source : null;
    this.channels.add(order, { partnerName, source }, revenueOf(order));
    if (isHandedInLater) this.sums.handedInLater += order.amountDue;
  }

  private addBill(order: OrderListDto): void {
    const { sums } = this;
    const [dishes, revenue] = [subtotalOf(order.items), revenueOf(order)];
    sums.orders++;
    sums.dishes += dishes;
    sums.adjustments += revenue - dishes - sumOf(order.charges, ({ amount }) => amount);
    sums.revenue += revenue;
    sums.total += order.total;
    for (const charge of order.charges) {
      const { label, amount, percent = null } = charge;
      const kind = kindOfCharge(charge);
      if (kind === 'fee') this.fees.add(order, { label }, amount);
      if (kind === 'tax') this.taxes.add(order, { isIncluded: false, percent }, amount);
      if (kind === 'discount') sums.discounts += amount;
      if (kind === 'refund') sums.refunded += amount;
    }
    const percent = order.includedTaxPercent;
    if (percent) this.taxes.add(order, { isIncluded: true, percent }, includedTaxOf(order));
  }

  /** A tip is a rider's only once they have delivered the order. */
  private addTip(order: OrderListDto): void {
    if (order.tip === 0) return;
    const { riderId, riderName } =
      order.status === 'DELIVERED' ? order : { riderId: null, riderName: null };
    this.sums.tips += order.tip;
    this.tips.add(order, { riderId, riderName }, order.tip, riderId ?? '');
  }

  result(): Sales {
    return {
      ...this.sums,
      fees: this.fees.largestFirst(),
      taxes: this.taxes.largestFirst(),
      payments: this.payments
        .largestFirst()
        .sort((a, b) => PAID_BY.indexOf(a.paidBy) - PAID_BY.indexOf(b.paidBy)),
      channels: this.channels.largestFirst(),
      tipsByRider: this.tips
        .largestFirst()
        .sort((a, b) => Number(a.riderId === null) - Number(b.riderId === null)),
      refunds: this.refunds,
      cancellations: this.cancellations,
    };
  }
}
