module consumer {
  requires org.concordsmt.all;
}
