package dev.fairdraw.replication;

import dev.fairdraw.engine.Skip;
import dev.fairdraw.replication.Tree.Node;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;

/**
 * One run of a range of replications. Workers claim stretches in order, and hand in their nodes of
 * the {@link Tree}; the clock sizes the stretches, which cannot change a node. There is at most one
 * gap among the finished nodes for each worker, so memory grows only as the logarithm of n.
 *
 * <p>The caller is a worker, and waits only for workers that have started. So a run from inside its
 * own executor cannot deadlock.
 */
final class Run<R> {
  /** Long enough to hide the lock, and short enough for a progress bar. */
  private static final long STRETCH_NANOS = 20_000_000;

  /** A stretch lasts at least so many times as long as it takes to seek its start. */
  private static final int SEEKS_PER_STRETCH = 30;

  private record Stretch(long from, long to) {}

  private final Replications<R> plan;
  private final Execution execution;
  private final long to;
  private final Thread caller = Thread.currentThread();
  private final Skip toNextSubstream;
  private final @Nullable Journal<R> journal;
  private final Deque<Node<R>> restoredAhead;
  private volatile @Nullable Throwable failure;
  private List<Node<R>> finished;
  private long next;
  private int working;

  Run(Replications<R> plan, long from, long to, Execution execution) {
    this.plan = plan;
    this.execution = execution;
    this.to = to;
    if (caller.isInterrupted()) {
      throw interruption();
    }
    toNextSubstream = Skip.of(plan.streams.stream(0), plan.streams.spacing().substream());
    journal = execution.saving == null ? null : new Journal<>(execution.saving, plan, from, to);
    finished = journal == null ? List.of() : Tree.union(List.of(), journal.open(), plan.merge);
    restoredAhead = new ArrayDeque<>(finished);
    next = from;
  }

  /** Returns the nodes of the whole range. */
  List<Node<R>> finish() {
    if (!finished.isEmpty()) {
      execution.progress.accept(Tree.count(finished));
    }
    long helpers = Math.min(execution.threads, to - next - Tree.count(finished)) - 1;
    try {
      for (long i = 0; i < helpers; i++) {
        execution.executor.execute(this::work);
      }
    } catch (RejectedExecutionException ignored) {
      // Fewer threads give the same result.
    } catch (RuntimeException | Error e) {
      fail(e);
    }
    work();
    return conclude();
  }

  private void work() {
    Stretch stretch = enter();
    if (stretch == null) {
      return;
    }
    try {
      Cursors cursors = new Cursors(plan.streams, toNextSubstream);
      while (stretch != null) {
        long began = System.nanoTime();
        compute(stretch, cursors);
        long wanted = Math.max(STRETCH_NANOS, SEEKS_PER_STRETCH * cursors.seekNanos());
        double growth =
            Math.min(4, (double) wanted / (double) Math.max(1, System.nanoTime() - began));
        // A pool that is shutting down gets its thread back.
        boolean recalled =
            !caller.equals(Thread.currentThread()) && Thread.currentThread().isInterrupted();
        long size = (long) Math.ceil((double) (stretch.to() - stretch.from()) * growth);
        stretch = recalled ? null : claim(size);
      }
    } catch (Throwable e) {
      fail(e);
    } finally {
      leave();
    }
  }

  /** Hands in as much of the stretch as was done before the run stopped. */
  private void compute(Stretch stretch, Cursors cursors) {
    Tree<R> tree = new Tree<>(plan.merge);
    try {
      for (long index = stretch.from(); index < stretch.to() && !stopped(); index++) {
        tree.append(index, 0, plan.task.run(new Replication(index, cursors)));
      }
    } catch (Throwable e) {
      fail(e);
    }
    handIn(tree.nodes());
  }

  private boolean stopped() {
    if (failure == null && caller.isInterrupted()) {
      fail(interruption());
    }
    if (failure == null && execution.cancelled.getAsBoolean()) {
      fail(new CancellationException("the replications were cancelled"));
    }
    return failure != null;
  }

  private synchronized @Nullable Stretch enter() {
    Stretch stretch = claim(1);
    working += stretch == null ? 0 : 1;
    return stretch;
  }

  private synchronized void leave() {
    working--;
    notifyAll();
  }

  /** Stretches shrink towards the end, so that the workers finish together. */
  private synchronized @Nullable Stretch claim(long wanted) {
    while (!restoredAhead.isEmpty() && restoredAhead.getFirst().from() == next) {
      next = restoredAhead.removeFirst().to();
    }
    if (next == to || failure != null) {
      return null;
    }
    long free = (restoredAhead.isEmpty() ? to : restoredAhead.getFirst().from()) - next;
    long fair = Math.max(1, (to - next) / (2L * execution.threads));
    long from = next;
    next += Math.min(Math.min(wanted, fair), free);
    return new Stretch(from, next);
  }

  private synchronized void handIn(List<Node<R>> nodes) {
    finished = Tree.union(finished, nodes, plan.merge);
    if (failure == null) {
      if (journal != null && journal.isDue()) {
        journal.save(finished);
      }
      execution.progress.accept(Tree.count(finished));
    }
  }

  /** Keeps the first exception to throw, and the others with it. */
  @SuppressWarnings("ReferenceEquality") // An exception cannot suppress itself.
  private synchronized void fail(Throwable e) {
    Throwable first = failure;
    if (first == null) {
      failure = e;
    } else if (first != e && !(e instanceof CancellationException)) {
      first.addSuppressed(e);
    }
  }

  private synchronized List<Node<R>> conclude() {
    awaitWorkers();
    try {
      if (journal != null) {
        journal.save(finished);
      }
    } catch (RuntimeException e) {
      fail(e);
    }
    Throwable thrown = failure;
    if (thrown == null) {
      return finished;
    }
    if (thrown instanceof Error error) {
      throw error;
    }
    // Scala and Kotlin tasks can throw checked exceptions.
    throw thrown instanceof RuntimeException unchecked
        ? unchecked
        : new UndeclaredThrowableException(thrown);
  }

  private synchronized void awaitWorkers() {
    boolean interrupted = false;
    while (working > 0) {
      try {
        wait();
      } catch (InterruptedException e) {
        interrupted = true;
        fail(interruption());
      }
    }
    if (interrupted) {
      caller.interrupt();
    }
  }

  private static CancellationException interruption() {
    return new CancellationException("the thread that runs the replications was interrupted");
  }
}
