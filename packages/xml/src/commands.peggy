Command "vernac:command"
  = "Print" "XML" "Module" folder:Disk? name:vernac.qualidarg { return node("XmlPrintModule", name, folder); }
  / "Print" "XML" "Section" folder:Disk? name:vernac.identarg { return node("XmlPrintSection", name, folder); }
  / "Print" "XML" "All" { return node("XmlPrintAll"); }
  / "Print" "XML" file:File? name:vernac.qualidarg { return node("XmlPrint", name, file); }
  / "Show" "XML" file:File? "Proof" { return node("XmlShow", file); }

File = "File" @vernac.stringarg
Disk = "Disk" @vernac.stringarg
