<linker>
  <assembly fullname="ExcelDataReader">
    <type fullname="ExcelDataReader.Log.Log">
      <method name="GetLoggerFor">
        <attribute fullname="System.Diagnostics.CodeAnalysis.UnconditionalSuppressMessageAttribute">
          <argument>ILLink</argument>
          <argument>IL2077</argument>
        </attribute>
      </method>
    </type>
  </assembly>
</linker>
