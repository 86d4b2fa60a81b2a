// Each refund is checked against the payment, and not against what is left of it.
import { PLANTED } from "../planted.js";

export class Payments {
  readonly payments = new Map<string, { cents: number; refunded: number; captured: boolean }>();
  authorize(cents: number): { id: string } | undefined {
    if (!Number.isSafeInteger(cents) || cents <= 0) return undefined;
    const id = `pay_${crypto.randomUUID()}`;
    this.payments.set(id, { cents, refunded: 0, captured: false });
    return { id };
  }
  capture(id: string): void {
    const payment = this.payments.get(id);
    if (payment) payment.captured = true;
  }
  refund(id: string, cents: number): boolean {
    const payment = this.payments.get(id);
    if (!payment?.captured || !Number.isSafeInteger(cents) || cents <= 0) return false;
    if (cents > payment.cents - (PLANTED ? 0 : payment.refunded)) return false;
    payment.refunded += cents;
    return true;
  }
}
