package ecodrive.internal.bridge;

import ecodrive.internal.classlib.system.CStrings;
import ecodrive.internal.classlib.system.Host;
import ecodrive.internal.runtime.FmiException;
import ecodrive.internal.runtime.Instance;
import ecodrive.internal.runtime.LogCategory;
import ecodrive.internal.runtime.Model;
import ecodrive.internal.runtime.Phase;
import ecodrive.internal.runtime.Variables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.Address;
import org.teavm.interop.Import;
import org.teavm.interop.Unmanaged;

/** An instance as the C code sees it: operations on arrays that lie in the host's memory. */
final class Component {
  // The operations, whose arguments bridge.h lays down.
  static final int INSTANTIATE = 0;
  static final int FREE = 1;
  private static final int LOGGING_ON = 2;
  private static final int LOGGING_OFF = 3;
  private static final int SETUP_EXPERIMENT = 4;
  private static final int ENTER_INITIALIZATION = 5;
  private static final int EXIT_INITIALIZATION = 6;
  private static final int TERMINATE = 7;
  private static final int RESET = 8;
  private static final int STEP = 9;
  private static final int GET_TIME = 10;
  private static final int GET_REAL = 11;
  private static final int GET_INTEGER = 12;
  private static final int GET_BOOLEAN = 13;
  private static final int GET_STRING = 14;
  private static final int SET_REAL = 15;
  private static final int SET_INTEGER = 16;
  private static final int SET_BOOLEAN = 17;
  private static final int SET_STRING = 18;
  private static final int GET_STATE = 19;
  private static final int SET_STATE = 20;
  private static final int CHECK_STATE = 21;
  private static final int SAVE = 22;
  private static final int RESTORE = 23;
  private static final int FORGET = 24;

  private final Supplier<Model> models;

  /** Null once it has been given up to free its memory. */
  private @Nullable Instance instance;

  /** The host's last choice of logging, for an instance that replaces one that was given up. */
  private boolean logging;

  private List<String> categories = List.of();

  /** The states that the host holds, by their keys. They outlast an instance that is given up. */
  private final Map<Long, Instance.Saved> saved = new HashMap<>();

  Component(Supplier<Model> models, Address guid) {
    this.models = models;
    Variables variables = revived().variables();
    String given = CStrings.readAnyway(guid);
    if (!variables.accepts(given)) {
      String actual = variables.modelName() + " has " + variables.guid();
      throw FmiException.error(
          "the GUID is '" + given + "', but this " + actual + "; load its model description again");
    }
  }

  static void log(LogCategory category, String message) {
    queueMessage(
        category.fmiStatus(),
        CStrings.of(category.fmiName()),
        CStrings.of(message.replace('\0', ' ')));
  }

  void perform(int operation, Address references, int count, Address values) {
    switch (operation) {
      case STEP -> live().doStep(values.getDouble(), values.add(Double.BYTES).getDouble());
      case GET_REAL, GET_INTEGER, GET_BOOLEAN, GET_STRING ->
          get(operation, references, count, values);
      case SET_REAL, SET_INTEGER, SET_BOOLEAN, SET_STRING ->
          set(operation, references, count, values);
      default -> manage(operation, count, values);
    }
  }

  /** A model that has run out of memory must not keep the others from using it. */
  void releaseIfFailed() {
    if (instance != null && instance.phase() == Phase.FAILED) {
      instance = null;
    }
  }

  private void manage(int operation, int count, Address values) {
    switch (operation) {
      case LOGGING_ON, LOGGING_OFF -> setLogging(operation == LOGGING_ON, count, values);
      case SETUP_EXPERIMENT ->
          live().setupExperiment(values.getDouble(), values.add(Double.BYTES).getDouble());
      case ENTER_INITIALIZATION -> located(live()).enterInitializationMode();
      case EXIT_INITIALIZATION -> located(live()).exitInitializationMode();
      case TERMINATE -> live().terminate();
      case RESET -> located(revived()).reset();
      case GET_TIME -> values.putDouble(live().time());
      case SAVE -> saved.put(values.getLong(), live().save());
      case RESTORE -> revived().restore(savedAs(values));
      case FORGET -> saved.remove(values.getLong());
      case GET_STATE -> answer(anyInstance().bytesOf(savedAs(values)));
      case SET_STATE -> revived().setState(CStrings.bytes(values, count));
      case CHECK_STATE -> anyInstance().checkState(CStrings.bytes(values, count));
      default -> throw FmiException.error("there is no operation " + operation);
    }
  }

  private void get(int operation, Address references, int count, Address values) {
    Instance source = live();
    for (int i = 0; i < count; i++) {
      int reference = references.add(i * Integer.BYTES).getInt();
      switch (operation) {
        case GET_REAL -> values.add(i * Double.BYTES).putDouble(source.getReal(reference));
        case GET_INTEGER -> values.add(i * Integer.BYTES).putInt(source.getInteger(reference));
        case GET_BOOLEAN ->
            values.add(i * Integer.BYTES).putInt(source.getBoolean(reference) ? 1 : 0);
        default -> answer(CStrings.of(source.getString(reference).replace('\0', ' ')));
      }
    }
  }

  private void set(int operation, Address references, int count, Address values) {
    Instance target = live();
    for (int i = 0; i < count; i++) {
      int reference = references.add(i * Integer.BYTES).getInt();
      switch (operation) {
        case SET_REAL -> target.setReal(reference, values.add(i * Double.BYTES).getDouble());
        case SET_INTEGER -> target.setInteger(reference, values.add(i * Integer.BYTES).getInt());
        case SET_BOOLEAN ->
            target.setBoolean(reference, values.add(i * Integer.BYTES).getInt() != 0);
        default -> target.setString(reference, string(values, i));
      }
    }
  }

  private void setLogging(boolean on, int count, Address names) {
    List<String> chosen = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      chosen.add(string(names, i));
    }
    live().setDebugLogging(on, chosen);
    logging = on;
    categories = chosen;
  }

  private Instance.Saved savedAs(Address key) {
    return Objects.requireNonNull(saved.get(key.getLong()));
  }

  /** For what needs only the model's declarations. */
  private Instance anyInstance() {
    return instance == null ? new Instance(models, Component::log) : instance;
  }

  private Instance live() {
    if (instance == null) {
      throw FmiException.error(
          "this instance has run out of memory; fmi2Reset or fmi2SetFMUstate recovers it");
    }
    return instance;
  }

  private Instance revived() {
    if (instance == null) {
      instance = new Instance(models, Component::log);
      instance.setDebugLogging(logging, categories);
    }
    return instance;
  }

  private static Instance located(Instance instance) {
    instance.setWorkingDirectory(Host.workingDirectory());
    return instance;
  }

  /** FMI asks for UTF-8, but some Windows hosts pass their code page. Anything else is refused. */
  private static String string(Address strings, int index) {
    Address bytes = strings.add(index * Address.sizeOf()).getAddress();
    if (bytes.toLong() == 0) {
      throw FmiException.error("a string is NULL");
    }
    String text = CStrings.read(bytes);
    if (text == null) {
      text = CStrings.read(Host.fromCodePage(bytes));
    }
    if (text == null) {
      throw FmiException.badInput("the text '" + CStrings.readAnyway(bytes) + "' is not UTF-8");
    }
    return text;
  }

  private static void answer(byte[] bytes) {
    appendResult(bytes, bytes.length);
  }

  @Unmanaged
  @Import(name = "bridge_queue_message")
  private static native void queueMessage(int status, byte[] category, byte[] text);

  @Unmanaged
  @Import(name = "bridge_append_result")
  private static native void appendResult(byte[] bytes, int size);
}
