import { MINUTE_MS, SECOND_MS } from '@/lib/domain/time';
import { createAuth } from './features/access/auth';
import { migrateAfterBackup } from './features/backups/back-up-before-migrating';
import { latestDailySeconds } from './features/backups/backup-list';
import { BackupWork } from './features/backups/backup-work';
import { tendBackups } from './features/backups/start-backup';
import { resumeChannelMessages } from './features/channels/intake';
import { startDuePolls } from './features/channels/poll-channels';
import { queueWriteBack, writeBackJob } from './features/channels/write-back';
import { dispatchAutomatically } from './features/dispatch/assign-due-runs';
import { geocodeNextOrder } from './features/dispatch/geocoder';
import { learnPaces } from './features/dispatch/learn-paces';
import { tidyUp } from './features/housekeeping/tidy-up';
import { FileReaders } from './features/imports/file-readers';
import { releaseDueOrders } from './features/kitchen/scheduling';
import { finishPartnerOrders } from './features/orders/jump-ahead';
import type { OrderReaction } from './features/orders/publish-order';
import { reindexOrders } from './features/orders/reindex-orders';
import { printJob } from './features/printing/print-job';
import { queueAutoPrints } from './features/printing/queue-prints';
import { applyRetention } from './features/privacy/retention';
import { dropUndoneProof } from './features/proof/drop-undone-proof';
import { deleteOldPhotos, noticeOverduePhotos } from './features/proof/photo-deadlines';
import { storeDailyTotals } from './features/reports/store-totals';
import { PositionBuffer } from './features/riders/position-buffer';
import { savePositions } from './features/riders/save-positions';
import { askForRoads, ROADS_TICK_MS } from './features/routing/ask-for-roads';
import { RoadCache } from './features/routing/road-cache';
import { advanceRushes, RUSH_TICK_MS } from './features/sample/rush';
import { moveSampleRiders, RIDE_TICK_MS } from './features/sample/sample-riders';
import { buildSearchIndex } from './features/search/build-index';
import { prepareSearchIndex } from './features/search/search-index';
import { queueLateTexts } from './features/texts/late-texts';
import { queueTexts } from './features/texts/queue-texts';
import { textJob } from './features/texts/text-job';
import { queueWebhooks, webhookJob } from './features/webhooks/webhook-job';
import type { App } from './platform/context';
import { appSecret, prepareDataFolder } from './platform/data-folder';
import type { Db } from './platform/db/client';
import { openDatabase } from './platform/db/open-database';
import { probeWrites } from './platform/db/probe-writes';
import { WriteHealth } from './platform/db/write-health';
import { EventHub } from './platform/events/event-hub';
import type { JobKind } from './platform/jobs/job-kind';
import type { TimedJob } from './platform/jobs/run-jobs';
import { QUEUE_POLL_MS, startDueLanes } from './platform/jobs/work-queue';
import { createLog } from './platform/monitoring/log';
import { createMetrics, type Reading } from './platform/monitoring/metrics';
import { createLimiters } from './platform/rate-limits';
import { releaseAt } from './platform/release';
import type { Site } from './platform/site';

// The one place where features are joined to the platform and to each other.

/** Each is called in the transaction that makes, moves or edits an order, in this order. */
const ORDER_REACTIONS: OrderReaction[] = [
  dropUndoneProof,
  queueAutoPrints,
  queueWebhooks,
  queueWriteBack,
  queueTexts,
];

/** What the queue can do. The names are stored with the jobs, so they never change. */
const JOB_KINDS: Record<string, JobKind> = {
  print: printJob,
  text: textJob,
  webhook: webhookJob,
  'write-back': writeBackJob,
};

/** Each is safe to run on several servers at once. */
export const TIMED_JOBS: TimedJob[] = [
  [startDueLanes, QUEUE_POLL_MS],
  [startDuePolls, 5 * SECOND_MS],
  [resumeChannelMessages, 10 * SECOND_MS],
  [releaseDueOrders, 2 * SECOND_MS],
  [dispatchAutomatically, 2 * SECOND_MS],
  [queueLateTexts, 15 * SECOND_MS],
  [finishPartnerOrders, MINUTE_MS],
  [reindexOrders, 5 * SECOND_MS],
  [buildSearchIndex, 5 * SECOND_MS],
  [savePositions, SECOND_MS],
  [geocodeNextOrder, 3 * SECOND_MS],
  [askForRoads, ROADS_TICK_MS],
  [learnPaces, 10 * MINUTE_MS],
  [advanceRushes, RUSH_TICK_MS],
  [moveSampleRiders, RIDE_TICK_MS],
  [noticeOverduePhotos, MINUTE_MS],
  [deleteOldPhotos, MINUTE_MS],
  [storeDailyTotals, 5 * SECOND_MS],
  [applyRetention, MINUTE_MS],
  [tidyUp, MINUTE_MS],
  [probeWrites, 2 * SECOND_MS],
  [tendBackups, MINUTE_MS],
];

function featureReadings(db: Db, now: () => Date): Reading[] {
  return [
    {
      name: 'deliveries_failed',
      help: 'Channel messages that could not be understood.',
      read: () => db.channelMessage.count({ where: { status: 'failed' } }),
    },
    {
      name: 'daily_backup_timestamp_seconds',
      help: 'When the latest daily backup was taken, or 0.',
      read: () => latestDailySeconds(db, now()),
    },
  ];
}

export async function openApp(site: Site, now = (): Date => new Date()): Promise<App> {
  const { settings } = site;
  prepareDataFolder(settings.DATA_DIR);
  const log = createLog(settings);
  const { db, postgres } = await openDatabase(site, log, (migrate) =>
    migrateAfterBackup(site, log, migrate),
  );
  const secret = appSecret(settings);
  const hub = new EventHub(db, log, postgres);
  const writes = new WriteHealth();
  const app: App = {
    ...site,
    release: releaseAt(site.packageRoot),
    secret,
    db,
    writes,
    hub,
    positions: new PositionBuffer(),
    roads: new RoadCache(),
    plans: new Map(),
    hasSearchIndex: await prepareSearchIndex(site, log),
    fileReaders: new FileReaders(site.packageRoot),
    backups: new BackupWork(site, log),
    auth: createAuth(db, secret),
    limiters: createLimiters(db),
    log,
    metrics: createMetrics({ db, hub, writes }, featureReadings(db, now)),
    orderReactions: ORDER_REACTIONS,
    jobKinds: JOB_KINDS,
    now,
    async close() {
      await app.backups.close();
      await hub.close();
      await db.$disconnect();
    },
  };
  await reindexOrders(app);
  return app;
}
