package org.loopwright.notation.routing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.loopwright.notation.drawing.Box;

class BoxIndexTest {
    @Test
    void findsWhatASearchOfEveryBoxFinds() {
        Random random = new Random(1);
        BoxIndex<Box> index = new BoxIndex<>();
        List<Box> all = new ArrayList<>();
        for (int step = 0; step < 3000; step++) {
            // The area widens, so that some boxes are filed at once and some wait.
            Box box = box(random, 100 + 3 * step);
            if (step % 3 > 0) {
                Box added = box(random, 9000);
                index.add(added, added);
                all.add(added);
            } else if (step % 15 == 3) {
                Box removed = all.remove(random.nextInt(Math.min(all.size(), 1 + step / 100)));
                index.remove(removed, removed);
            }
            assertEquals(all.stream().filter(box::intersects).collect(Collectors.toSet()), Set.copyOf(index.near(box)));
        }
    }

    private static Box box(Random random, double reach) {
        return new Box(
                random.nextDouble(-reach, reach),
                random.nextDouble(-reach, reach),
                Math.pow(10, random.nextDouble(3.5)),
                Math.pow(10, random.nextDouble(3)));
    }
}
