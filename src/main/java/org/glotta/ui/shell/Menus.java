package org.glotta.ui.shell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** The menu bar, and the keys of its actions. */
public final class Menus {
  /** A text field with this style class lets Praat's keys for playing and moving through. */
  public static final String LABEL_FIELD = "label-field";

  private static final Set<KeyCode> TEXT_SHORTCUTS =
      Set.of(
          KeyCode.A,
          KeyCode.C,
          KeyCode.V,
          KeyCode.X,
          KeyCode.Y,
          KeyCode.Z,
          KeyCode.LEFT,
          KeyCode.RIGHT,
          KeyCode.BACK_SPACE);

  private final MenuBar bar = new MenuBar();
  private final Map<String, Menu> menus = new HashMap<>();
  private final Map<MenuItem, Action> items = new LinkedHashMap<>();
  private final List<Runnable> beforeEach = new ArrayList<>();

  public Menus(String... titles) {
    for (String title : titles) {
      Menu menu = new Menu(title);
      menu.setOnShowing(event -> refresh());
      menus.put(title, menu);
    }
    bar.getMenus().addAll(Stream.of(titles).map(menus::get).toList());
  }

  /** The bar, without the menus that have stayed empty. */
  public MenuBar bar() {
    bar.getMenus().removeIf(menu -> menu.getItems().isEmpty());
    return bar;
  }

  /** Adds a group, set off from the one before it. */
  public void add(String menu, Action... group) {
    addItems(menu, Stream.of(group).map(this::item).toList());
  }

  public void addChoice(String menu, String title, List<Action> choices) {
    Menu choice = new Menu(title);
    choices.forEach(each -> choice.getItems().add(item(each)));
    Objects.requireNonNull(menus.get(menu)).getItems().add(choice);
  }

  private void addItems(String menu, List<MenuItem> group) {
    List<MenuItem> present = Objects.requireNonNull(menus.get(menu)).getItems();
    if (!present.isEmpty()) {
      present.add(new SeparatorMenuItem());
    }
    present.addAll(group);
  }

  private MenuItem item(Action action) {
    MenuItem item =
        action.checked() == null ? new MenuItem(action.title()) : new CheckMenuItem(action.title());
    item.setMnemonicParsing(false);
    action.keys().stream().findFirst().ifPresent(item::setAccelerator);
    item.setOnAction(event -> run(action));
    items.put(item, action);
    return item;
  }

  /** For finishing what the user was typing. */
  public void beforeEachAction(Runnable work) {
    beforeEach.add(work);
  }

  public void run(Action action) {
    beforeEach.forEach(Runnable::run);
    if (action.enabled().getAsBoolean()) {
      action.work().run();
    }
  }

  /** The actions that have keys, in the order in which they were added. */
  public List<Action> keyed() {
    return items.values().stream().filter(action -> !action.keys().isEmpty()).toList();
  }

  private void refresh() {
    items.forEach(
        (item, action) -> {
          item.setDisable(!action.enabled().getAsBoolean());
          if (item instanceof CheckMenuItem check && action.checked() != null) {
            check.setSelected(action.checked().getAsBoolean());
          }
        });
  }

  /** Runs the key's action, unless the control that has the focus needs the key. */
  public void onKey(KeyEvent key, Scene scene, Predicate<Action> allowed) {
    // The menus only show their keys: left to themselves, they would take them from text fields.
    scene.getAccelerators().clear();
    if (bar.getMenus().stream().anyMatch(Menu::isShowing) || needs(scene.getFocusOwner(), key)) {
      return;
    }
    items.values().stream()
        .filter(
            action ->
                action.keys().stream().anyMatch(each -> each.match(key))
                    && allowed.test(action)
                    && action.enabled().getAsBoolean())
        .findFirst()
        .ifPresent(
            action -> {
              key.consume();
              run(action);
            });
  }

  private static boolean needs(@Nullable Node focus, KeyEvent key) {
    KeyCode code = key.getCode();
    if (focus instanceof TextInputControl) {
      boolean praats = code == KeyCode.TAB || (key.isAltDown() && code.isArrowKey());
      // Windows reports AltGr, which types letters, as Ctrl with Alt.
      boolean command = key.isShortcutDown() && !key.isAltDown() && !TEXT_SHORTCUTS.contains(code);
      return !(command
          || code.isFunctionKey()
          || (praats && focus.getStyleClass().contains(LABEL_FIELD)));
    }
    return (focus instanceof Slider || focus instanceof ComboBox<?>)
        && code.isArrowKey()
        && !key.isAltDown()
        && !key.isShortcutDown();
  }
}
