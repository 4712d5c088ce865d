package org.lemmata.algebra;

import static java.io.ObjectStreamConstants.SC_SERIALIZABLE;
import static java.io.ObjectStreamConstants.STREAM_MAGIC;
import static java.io.ObjectStreamConstants.STREAM_VERSION;
import static java.io.ObjectStreamConstants.TC_CLASSDESC;
import static java.io.ObjectStreamConstants.TC_ENDBLOCKDATA;
import static java.io.ObjectStreamConstants.TC_NULL;
import static java.io.ObjectStreamConstants.TC_OBJECT;
import static java.io.ObjectStreamConstants.TC_STRING;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectStreamClass;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.polynomials.longexponent.ExprPolynomial;
import org.matheclipse.core.polynomials.longexponent.ExprPolynomialRing;
import org.matheclipse.core.polynomials.longexponent.ExprTermOrderByName;

/**
 * A ring for Symja's polynomials in any number of variables, with only what their arithmetic reads:
 * a term order and a zero. Every constructor of a ring starts all of Symja, which takes a second
 * and reconfigures libraries of the whole process. Deserialising runs no constructor.
 */
final class BareRing extends ExprPolynomialRing {
  private static final long serialVersionUID = 1L;
  private static final String ORDER_FIELD = "tord";

  @SuppressWarnings("unused") // A subclass must have one.
  private BareRing(IAST variables) {
    super(variables);
  }

  static BareRing create() {
    try (ObjectInputStream in = new OrderInserter(serialised())) {
      return (BareRing) in.readObject();
    } catch (IOException | ClassNotFoundException mismatch) {
      throw new IllegalStateException("Symja's ring cannot be made: " + mismatch, mismatch);
    }
  }

  @Override
  public ExprPolynomial getZero() {
    return new ExprPolynomial(this);
  }

  /** A ring whose only field is the order, with the field's name in place of its value. */
  private static byte[] serialised() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeShort(STREAM_MAGIC);
    out.writeShort(STREAM_VERSION);
    out.writeByte(TC_OBJECT);
    describe(out, BareRing.class);
    describe(out, ExprPolynomialRing.class, ORDER_FIELD);
    out.writeByte(TC_NULL);
    out.writeByte(TC_STRING);
    out.writeUTF(ORDER_FIELD);
    return bytes.toByteArray();
  }

  private static void describe(DataOutputStream out, Class<?> type, String... fields)
      throws IOException {
    out.writeByte(TC_CLASSDESC);
    out.writeUTF(type.getName());
    out.writeLong(ObjectStreamClass.lookup(type).getSerialVersionUID());
    out.writeByte(SC_SERIALIZABLE);
    out.writeShort(fields.length);
    for (String field : fields) {
      out.writeByte('L');
      out.writeUTF(field);
      out.writeByte(TC_STRING);
      out.writeUTF("Ljava/lang/Object;");
    }
    out.writeByte(TC_ENDBLOCKDATA);
  }

  private static final class OrderInserter extends ObjectInputStream {
    OrderInserter(byte[] bytes) throws IOException {
      super(new ByteArrayInputStream(bytes));
      enableResolveObject(true);
    }

    @Override
    protected Object resolveObject(Object read) {
      return ORDER_FIELD.equals(read) ? ExprTermOrderByName.Lexicographic : read;
    }
  }
}
