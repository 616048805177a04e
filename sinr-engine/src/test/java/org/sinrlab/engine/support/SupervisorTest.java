package org.sinrlab.engine.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@Timeout(60)
class SupervisorTest {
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

  @Test
  void workGivesItsResultOrItsFailure() throws TimeoutException {
    assertThat(Supervisor.within(30, () -> 7)).isEqualTo(7);
    assertThatThrownBy(() -> Supervisor.within(30, () -> Math.negateExact(Long.MIN_VALUE)))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void closingStopsTheWorkThatIsUnderWay() throws Exception {
    CompletableFuture<Thread> worker = new CompletableFuture<>();
    try (Supervisor supervisor = new Supervisor(1)) {
      supervisor.start(
          () ->
              worker.complete(Thread.currentThread())
                  && new Semaphore(0).tryAcquire(1, TimeUnit.DAYS));
      worker.get();
    }
    worker.get().join();
    assertThat(worker.get().isAlive()).isFalse();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void lateWorkThatCannotBeStoppedGetsTheLowestPriority() throws Exception {
    Path own = Path.of("/proc/thread-self").toAbsolutePath();
    CompletableFuture<Path> entry = new CompletableFuture<>();
    Semaphore release = new Semaphore(0);
    assertThatThrownBy(
            () ->
                Supervisor.within(
                    0.05,
                    () -> {
                      while (true) {
                        try {
                          entry.complete(own.toRealPath());
                          release.acquire();
                          return 0;
                        } catch (Throwable swallowed) {
                          // As a stubborn plugin would.
                        }
                      }
                    }))
        .isInstanceOf(TimeoutException.class);
    String niceness = Files.readString(entry.get().resolve("stat")).split(" ")[18];
    release.release();
    assertThat(niceness).isEqualTo("19");
  }
}
