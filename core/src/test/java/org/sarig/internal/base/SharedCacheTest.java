package org.sarig.internal.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.ref.WeakReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sarig.SarigException;

class SharedCacheTest {
  private final SharedCache<String, Object> cache = new SharedCache<>();

  @Test
  void whatIsInUseIsSharedAndWhatIsNotIsFreed() {
    Object used = cache.get("used", Object::new);
    WeakReference<Object> dropped = new WeakReference<>(cache.get("dropped", Object::new));
    WeakReference<Object> last = new WeakReference<>(cache.get("last", Object::new));
    System.gc();
    assertThat(dropped.get()).isNull();
    assertThat(cache.get("last", Object::new)).isSameAs(last.get());
    assertThat(cache.get("used", Object::new)).isSameAs(used);
  }

  @Test
  void threadsLoadOnce() {
    assertThat(
            IntStream.range(0, 1000)
                .parallel()
                .mapToObj(unused -> cache.get("one", Object::new))
                .distinct())
        .hasSize(1);
  }

  @Test
  void aFailedLoadIsTriedAgain() {
    assertThatThrownBy(
            () ->
                cache.get(
                    "key",
                    () -> {
                      throw new SarigException("missing");
                    }))
        .hasMessage("missing");
    assertThat(cache.get("key", () -> "found")).isEqualTo("found");
  }
}
