package org.sinrlab.engine.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class ThreadsTest {
  private static final CountDownLatch LOADING = new CountDownLatch(1);

  private static final class SlowToLoad {
    static final long LOADED_AT;

    static {
      LOADING.countDown();
      long until = System.nanoTime() + TimeUnit.SECONDS.toNanos(1);
      while (System.nanoTime() < until) {
        Thread.interrupted();
        LockSupport.parkNanos(1_000_000);
      }
      LOADED_AT = until;
    }
  }

  @Test
  void aThreadIsNotStoppedWhileItInitialisesAClassThatOthersNeed() throws InterruptedException {
    Thread thread = new Thread(() -> Long.signum(SlowToLoad.LOADED_AT));
    thread.start();
    LOADING.await();
    assertThat(Threads.end(thread)).isTrue();
    assertThat(SlowToLoad.LOADED_AT).isLessThanOrEqualTo(System.nanoTime());
  }
}
