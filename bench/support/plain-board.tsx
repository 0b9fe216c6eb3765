// The board that one writes first: dnd-kit as its guide shows it, every card mounted, nothing memoised.
import {
  DndContext,
  DragOverlay,
  MouseSensor,
  useDraggable,
  useDroppable,
  useSensor,
  useSensors,
} from '@dnd-kit/core';
import { useState, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import type { OrderListDto } from '@/lib/api/order';

const LOADED_AT = Date.now();
const STATUSES = ['RECEIVED', 'CONFIRMED', 'PREPARING', 'READY', 'PICKED_UP'];

function Card({ order }: { order: OrderListDto }): ReactNode {
  return (
    <div className="grid gap-2 rounded-xl border bg-surface p-2.5 shadow-card select-none">
      <div className="flex justify-between">
        <h3 className="text-xl font-bold">#{order.displayNumber}</h3>
        <span className="chip bg-lane">
          {Math.round((Date.parse(order.promisedAt) - LOADED_AT) / 60_000)} min
        </span>
      </div>
      {order.items.map((line) => (
        <div key={line.id}>
          <b>{line.quantity}×</b> {line.name}
          {line.modifiers.map(({ kind, name }) => (
            <p key={name}>{`${kind} ${name}`}</p>
          ))}
        </div>
      ))}
      <p className="text-xs text-soft">{`${order.type} · ${order.partnerName}`}</p>
      <p className="text-xs text-soft">{order.customer.name}</p>
      <button className="min-h-11 rounded-lg bg-accent-tint">Next</button>
    </div>
  );
}

function Draggable({ order }: { order: OrderListDto }): ReactNode {
  const { setNodeRef, listeners, isDragging } = useDraggable({ id: order.id });
  return (
    <div
      ref={setNodeRef}
      data-order-id={order.id}
      className={isDragging ? 'opacity-40' : ''}
      {...listeners}
    >
      <Card order={order} />
    </div>
  );
}

function Column({ status, orders }: { status: string; orders: OrderListDto[] }): ReactNode {
  const { setNodeRef, isOver } = useDroppable({ id: status });
  return (
    <section
      ref={setNodeRef}
      className={`grid flex-1 content-start gap-2 overflow-y-auto p-2 ${isOver ? 'bg-accent-tint' : 'bg-lane'}`}
    >
      {orders.map((order) => order.status === status && <Draggable key={order.id} order={order} />)}
    </section>
  );
}

function PlainBoard({ orders }: { orders: OrderListDto[] }): ReactNode {
  const [active, setActive] = useState<OrderListDto>();
  const sensors = useSensors(useSensor(MouseSensor, { activationConstraint: { distance: 6 } }));
  return (
    <DndContext
      sensors={sensors}
      onDragStart={(event) => setActive(orders.find(({ id }) => id === event.active.id))}
      onDragEnd={() => setActive(undefined)}
    >
      <div className="flex h-dvh gap-2 p-2">
        {STATUSES.map((status) => (
          <Column key={status} status={status} orders={orders} />
        ))}
      </div>
      <DragOverlay className="drag-overlay">{active && <Card order={active} />}</DragOverlay>
    </DndContext>
  );
}

const { orders } = await (await fetch('/board.json')).json();
createRoot(document.body.appendChild(document.createElement('div'))).render(
  <PlainBoard orders={orders} />,
);
