package org.lemmata.graph;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;

/**
 * Every choice of signs that gives the columns from {@code first} on their largest norm. The first
 * sign is +, since negating them all keeps the norm. A choice is a bit mask, a set bit meaning -.
 *
 * <p>A branch is cut only when the norm so far plus the largest norm of the remaining columns is
 * below a norm already attained. That is the triangle inequality, and it loses no tie.
 */
final class SignVectorSearch {
  /** The signs after the first that are fixed in each share of the work. */
  private static final int SHARED_SIGNS = 10;

  /** Below this many steps, threads and progress cost more than they give. */
  private static final long SHORT_SEARCH = 1 << 16;

  private static final long STEPS_PER_POLL = 1 << 10;

  private final Supplier<ColumnSum> tallies;
  private final List<BigInteger> tailNorms;
  private final int first;
  private final int end;
  private final int sharedSigns;
  private final DoubleConsumer progress;
  private final Thread caller = Thread.currentThread();
  private final AtomicInteger sharesTaken = new AtomicInteger();
  private final AtomicInteger sharesDone = new AtomicInteger();
  private final List<CompletableFuture<Void>> assistants = new ArrayList<>();
  private final Set<Long> bestSigns = new HashSet<>();
  private volatile BigInteger bestNorm = BigInteger.ZERO;
  private volatile boolean isLong;
  private volatile boolean stopped;

  /** {@code tailNorms.get(i)} is the largest norm of the columns from i on, for i after first. */
  SignVectorSearch(
      Supplier<ColumnSum> tallies, List<BigInteger> tailNorms, int first, DoubleConsumer progress) {
    this.tallies = tallies;
    this.tailNorms = tailNorms;
    this.first = first;
    this.end = tailNorms.size() - 1;
    this.sharedSigns = Math.min(SHARED_SIGNS, (end - first) / 5);
    this.progress = progress;
  }

  static int sign(long signs, int column) {
    return (signs >>> column & 1) == 0 ? 1 : -1;
  }

  BigInteger bestNorm() {
    return bestNorm;
  }

  synchronized Set<Long> bestSigns() {
    return Set.copyOf(bestSigns);
  }

  /** Starts from a good choice for the later columns, which affects only the speed. */
  void run(long guess) {
    ColumnSum.stopIfInterrupted();
    try {
      climbFrom(guess);
      climbFrom(guess ^ (-2L << first & -1L >>> (Long.SIZE - end)));
      new Walker().takeShares();
      assistants.forEach(CompletableFuture::join);
    } catch (CompletionException failure) {
      ColumnSum.stopIfInterrupted();
      throw failure;
    } finally {
      stopped = true;
    }
  }

  /** Flips single signs while that helps, to have a high norm to cut against from the start. */
  private void climbFrom(long start) {
    ColumnSum tally = tallies.get();
    for (int column = first; column < end; column++) {
      tally.add(column, sign(start, column));
    }
    long signs = start;
    BigInteger norm = tally.norm();
    for (boolean rose = true; rose; ) {
      rose = false;
      for (int column = first + 1; column < end; column++) {
        tally.add(column, -2 * sign(signs, column));
        BigInteger flipped = tally.norm();
        if (flipped.compareTo(norm) > 0) {
          norm = flipped;
          signs ^= 1L << column;
          rose = true;
        } else {
          tally.add(column, 2 * sign(signs, column));
        }
      }
    }
    offer(norm, signs);
  }

  private synchronized void offer(BigInteger norm, long signs) {
    if (norm.compareTo(bestNorm) > 0) {
      bestNorm = norm;
      bestSigns.clear();
    }
    if (norm.equals(bestNorm)) {
      bestSigns.add(signs);
    }
  }

  private void callAssistants() {
    isLong = true;
    for (int i = 1; i < Runtime.getRuntime().availableProcessors(); i++) {
      assistants.add(
          CompletableFuture.runAsync(
              () -> new Walker().takeShares(), SignVectorSearch::startDaemon));
    }
  }

  private static void startDaemon(Runnable work) {
    Thread thread = new Thread(work, "energy-search");
    thread.setDaemon(true);
    thread.start();
  }

  /** One thread's walk. It meets the choices in Gray code order and adds one column a step. */
  private final class Walker {
    private final ColumnSum tally = tallies.get();
    private BigInteger target = BigInteger.ONE.negate();
    private long signs;
    private long steps;

    void takeShares() {
      int shares = 1 << sharedSigns;
      int free = first + 1 + sharedSigns;
      aim();
      tally.add(first, 1);
      for (int column = first + 1; column < free; column++) {
        tally.add(column, 1);
      }
      for (int share = sharesTaken.getAndIncrement();
          share < shares;
          share = sharesTaken.getAndIncrement()) {
        long wanted = (long) (share ^ share >>> 1) << (first + 1);
        for (int column = first + 1; column < free; column++) {
          if (sign(signs, column) != sign(wanted, column)) {
            flip(column);
          }
        }
        visit(free);
        sharesDone.incrementAndGet();
      }
    }

    /** The tally holds the columns before {@code column}, and does so again on return. */
    private void visit(int column) {
      if (++steps % STEPS_PER_POLL == 0) {
        poll();
      }
      if (!tally.reaches(column)) {
        return;
      }
      if (column == end) {
        offer(tally.norm(), signs);
        aim();
        return;
      }
      tally.add(column, sign(signs, column));
      visit(column + 1);
      flip(column);
      visit(column + 1);
      tally.add(column, -sign(signs, column));
    }

    private void flip(int column) {
      signs ^= 1L << column;
      tally.add(column, 2 * sign(signs, column));
    }

    private void aim() {
      BigInteger best = bestNorm;
      if (!best.equals(target)) {
        target = best;
        tally.aimAt(tailNorms.stream().map(best::subtract).toList());
      }
    }

    private void poll() {
      if (stopped || caller.isInterrupted()) {
        throw new CancellationException("the search was interrupted");
      }
      aim();
      if (steps % SHORT_SEARCH == 0) {
        // Until the search is long, the caller's walker is the only one.
        if (!isLong) {
          callAssistants();
        }
        progress.accept(Math.scalb((double) sharesDone.get(), -sharedSigns));
      }
    }
  }
}
