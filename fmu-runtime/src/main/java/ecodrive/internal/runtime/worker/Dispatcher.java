package ecodrive.internal.runtime.worker;

import ecodrive.internal.runtime.FmiException;
import ecodrive.internal.runtime.Instance;
import ecodrive.internal.runtime.Model;
import ecodrive.internal.runtime.Variable;
import ecodrive.internal.runtime.Variables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Holds the instances of one library, and turns the shim's requests into calls on them. */
final class Dispatcher {
  private final Supplier<? extends Model> models;
  private final Map<Integer, Instance> instances = new HashMap<>();
  private final Reply reply = new Reply();

  Dispatcher(Supplier<? extends Model> models) {
    this.models = models;
  }

  /** Appends the reply to the frame. No request, however malformed, makes this throw. */
  void serve(Request request, Bytes frame) {
    int id = 0;
    try {
      id = request.integer();
      while (request.hasMore()) {
        perform(request.operation(), id, request);
      }
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      reply.fail(FmiException.from(e));
    }
    reply.moveTo(frame, instances.get(id));
  }

  private void perform(Operation operation, int id, Request request) {
    switch (operation) {
      case INSTANTIATE -> instantiate(id, request.string());
      case FREE -> instances.remove(id);
      case SET_DIRECTORY -> instance(id).setWorkingDirectory(directory(request));
      case SET_LOGGING -> instance(id).setDebugLogging(request.flag(), categories(request));
      case SETUP_EXPERIMENT -> instance(id).setupExperiment(request.real(), request.real());
      case ENTER_INITIALIZATION -> instance(id).enterInitializationMode();
      case EXIT_INITIALIZATION -> instance(id).exitInitializationMode();
      case TERMINATE -> instance(id).terminate();
      case RESET -> instance(id).reset();
      case SET -> set(instance(id), request.type(), request.integer(), request);
      case GET -> get(instance(id), request.type(), request.integer());
      case STEP -> instance(id).doStep(request.real(), request.real());
      case GET_STATE -> reply.results().putBlock(instance(id).getState());
      case SET_STATE -> instance(id).setState(request.block());
      case CHECK_STATE -> instance(id).checkState(request.block());
    }
  }

  private Instance instance(int id) {
    Instance instance = instances.get(id);
    if (instance == null) {
      throw FmiException.error("the FMU's Java process has no instance " + id);
    }
    return instance;
  }

  private void instantiate(int id, String guid) {
    Instance instance = new Instance(models, reply);
    Variables variables = instance.variables();
    if (!variables.accepts(guid)) {
      String actual = variables.modelName() + " has " + variables.guid();
      throw FmiException.error(
          "the GUID is '" + guid + "', but this " + actual + "; load its model description again");
    }
    instances.put(id, instance);
    reply.results().putInteger(variables.all().size());
    for (Variable variable : variables.all()) {
      reply.results().putByte(code(ValueType.of(variable)));
      reply.results().putByte(code(variable.causality()));
    }
  }

  @SuppressWarnings("EnumOrdinal") // A test holds the order to that of protocol.h.
  private static int code(Enum<?> constant) {
    return constant.ordinal();
  }

  /** A directory whose name is not text is unknown, which matters only to relative paths. */
  private static String directory(Request request) {
    try {
      return request.string();
    } catch (FmiException e) {
      return "";
    }
  }

  private static List<String> categories(Request request) {
    List<String> categories = new ArrayList<>();
    for (int left = request.integer(); left > 0; left--) {
      categories.add(request.string());
    }
    return categories;
  }

  private static void set(Instance instance, ValueType type, int reference, Request request) {
    switch (type) {
      case REAL -> instance.setReal(reference, request.real());
      case INTEGER -> instance.setInteger(reference, (int) request.real());
      case BOOLEAN -> instance.setBoolean(reference, request.real() != 0);
      case STRING -> instance.setString(reference, request.string());
    }
  }

  private void get(Instance instance, ValueType type, int reference) {
    switch (type) {
      case REAL -> reply.results().putReal(instance.getReal(reference));
      case INTEGER -> reply.results().putReal(instance.getInteger(reference));
      case BOOLEAN -> reply.results().putReal(instance.getBoolean(reference) ? 1 : 0);
      case STRING -> reply.results().putString(instance.getString(reference));
    }
  }
}
