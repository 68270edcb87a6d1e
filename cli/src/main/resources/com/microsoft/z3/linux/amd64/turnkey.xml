<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE properties SYSTEM "http://java.sun.com/dtd/properties.dtd">
<properties>
  <comment>Hides the manifest of Z3's binding, so that its libraries come from Concord's cache.</comment>
</properties>
